"""Analyse any table of loans without a warehouse, using the warehouse's own SQL."""

from collections.abc import Callable, Iterable, Mapping, Sequence

from findep.network import kernel, tables
from findep.network.kernel import Amount, Loan, Method
from findep.network.relations import KEY, relation
from findep.warehouse.model_runner import ModelRunner
from loaders.errors import UserError
from loaders.sql import NamedRow, connect, named_rows

_KEY = ("loans", "")
_MOST_MEMBERS_IN_FULL = 1_000
"""Beyond this, a lender's rows are its direct borrowers only. The others' index is always 0."""


class LoanNetwork:
    """A network of loans in an in-memory database, shaped like `marts.network_edges`."""

    def __init__(
        self, loans: Iterable[Loan], default_probabilities: Mapping[str, Amount] | None = None
    ) -> None:
        self._edges: list[tuple[str, str, float, float]] = []
        self._weighted: kernel.Network = {}
        self._exponents: dict[str, int] = {}
        for lender, borrowers in sorted(kernel.as_network(loans).items()):
            for borrower, amount in sorted(borrowers.items()):
                weight = amount
                if default_probabilities is not None:
                    weight *= kernel.exactly(_probability(default_probabilities, borrower))
                self._edges.append((lender, borrower, float(amount), float(weight)))
                if weight:
                    self._weighted.setdefault(lender, {})[borrower] = weight
        if not self._weighted:
            raise UserError("There is no loan above zero.")
        self._members = len({name for edge in self._edges for name in edge[:2]})
        kernel.check_node_count(self._members)

        self._con = connect(threads=1)
        self._models = ModelRunner(self._con)
        names = dict.fromkeys(["lender_code", "borrower_code"], "varchar")
        amounts = dict.fromkeys(["amount_usd_mn", "weight"], "double")
        self._create("network_edges", names | amounts, self._edges)

    def _create(self, name: str, types: dict[str, str], rows: Iterable[Sequence[object]]) -> None:
        given = relation(self._con, KEY | types, ((*_KEY, *row) for row in rows))
        self._con.register("given", given)
        self._models.store(name, "from given")
        self._con.unregister("given")

    def solve(
        self,
        quota: Amount | Mapping[str, Amount] = 0.25,
        method: Method = Method.auto,
        on_progress: Callable[[int, int], None] = lambda done, total: None,
    ) -> list[str]:
        """Count the coalitions. Returns the lenders that are unbreakable or have no quota."""
        in_full = self._members <= _MOST_MEMBERS_IN_FULL
        results = kernel.solve(self._weighted, quota, method, on_progress, in_full)
        self._exponents = {lender: pivots.exponent for lender, pivots in results.items()}
        broken = {lender for lender, pivots in results.items() if any(pivots.intensities.values())}
        if not broken:
            raise UserError(
                "The quotas are impossible: no coalition can break any lender.",
                "Give at least one lender a quota no larger than its loans.",
            )
        self._create("int_pivot_intensities", tables.INTENSITIES, tables.intensity_rows(results))
        self._models.store(
            "int_lender_quotas",
            "select network, period, lender_code, sum(weight) as total_weight "
            "from network_edges group by all",
        )
        self._models.run("int_key_borrower_index")
        return sorted({lender for lender, *_ in self._edges} - broken)

    def index(self) -> list[NamedRow]:
        return named_rows(
            self._con,
            "select node as borrower, key_borrower_index, method, error_estimate "
            "from int_key_borrower_index order by key_borrower_index desc, borrower",
        )

    def by_lender(self) -> list[NamedRow]:
        """`intensity` is None where it is too large for a float. The index is not affected."""
        rows = named_rows(
            self._con,
            "select lender_code as lender, borrower_code as borrower, "
            "lender_index as key_borrower_index, intensity, method, error_estimate "
            "from int_lender_indexes order by lender, lender_index desc, borrower",
        )
        return [
            row | {"intensity": None} if self._exponents[row["lender"]] else row for row in rows
        ]

    def centralities(self) -> list[NamedRow]:
        loans = (edge[:3] for edge in self._edges)
        self._create("int_graph_measures", tables.MEASURES, tables.measure_rows(loans))
        self._models.run("int_centralities")
        return named_rows(
            self._con,
            "select node as name, * exclude (network, period, node) from int_centralities "
            "order by name",
        )


def key_borrower_index(
    loans: Iterable[Loan],
    quota: Amount | Mapping[str, Amount] = 0.25,
    default_probabilities: Mapping[str, Amount] | None = None,
    method: Method = Method.auto,
) -> list[NamedRow]:
    """Rows of `borrower`, `key_borrower_index`, `method` and `error_estimate`, highest first.

    `quota` is a share of each lender's loans, or an amount for each lender. With
    `default_probabilities`, every loan is first multiplied by its borrower's.
    """
    network = LoanNetwork(loans, default_probabilities)
    network.solve(quota, method)
    return network.index()


def _probability(probabilities: Mapping[str, Amount], borrower: str) -> Amount:
    if borrower not in probabilities or not 0 <= probabilities[borrower] <= 1:
        raise UserError(
            f"{borrower} has no default probability from 0 to 1.", "Give one for every borrower."
        )
    return probabilities[borrower]
