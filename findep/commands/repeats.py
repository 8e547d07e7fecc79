"""A command that refuses an option given twice, where the last would otherwise win in silence."""

from collections import Counter
from typing import Any

from typer.core import TyperCommand, TyperOption

from loaders.errors import UserError


class OnceEach(TyperCommand):
    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        _, _, given = self.make_parser(ctx).parse_args(args=list(args))
        for option, count in Counter(given).items():
            if count > 1 and isinstance(option, TyperOption) and _takes_one_value(option):
                raise UserError(
                    f"{option.opts[0]} is given {count} times, and takes one value.", "Keep one."
                )
        return super().parse_args(ctx, args)


def _takes_one_value(option: TyperOption) -> bool:
    """A flag with a `--no-` form has a value too."""
    return not option.multiple and (not option.is_flag or bool(option.secondary_opts))
