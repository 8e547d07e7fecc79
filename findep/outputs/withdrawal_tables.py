"""A creditor's withdrawal, in the terminal."""

from findep.answers.phrases import amount, counted
from findep.answers.withdrawal import Withdrawal
from findep.answers.withdrawal_words import CLASSES, due_title, marks
from findep.outputs.terminal import Column, Format, Printer, words
from loaders.sql import NamedRow


def amount_column(title: str, field: str) -> Column:
    return Column(title, field, lambda row: amount(row[field]))


def share_column(title: str, field: str) -> Column:
    def text(row: NamedRow) -> str:
        return "<1%" if 0 < row[field] <= 0.005 else f"{row[field]:z,.0%}"

    return Column(title, field, text)


def print_withdrawal(printer: Printer, told: Withdrawal) -> None:
    if printer.format is Format.table:
        printer.say(f"If {told.creditor.in_sentence} withdrew, {told.year}", "")
        printer.say(*(f"{paragraph}\n" for paragraph in told.sentences))
        for name in CLASSES:
            _print_class(printer, told, name)
        if rest := len(told.rows) - len(told.shown):
            printer.say(
                f"{counted(rest, 'more debtor')}: choose some with --debtor, or print all with "
                "--format csv."
            )
        printer.say(*told.notes)
    else:
        printer.show(told.rows, [Column(name, name) for name in told.columns])
    printer.say(*(f"Warning: {text}" for text in told.warnings))


def _print_class(printer: Printer, told: Withdrawal, name: str) -> None:
    rows = [
        row | {"debtor": f"{row['country_code']} {row['name']}", "marks": ", ".join(marks(row))}
        for row in told.shown
        if row["debtor_class"] == name
    ]
    if not rows:
        return
    held = [amount_column("Held", "held_usd_mn")]
    due = [amount_column(due_title(told.totals), "due_usd_mn")]
    if name == "reserves known":
        held.append(share_column("Of reserves", "held_to_reserves"))
        due.append(share_column("Of reserves", "due_to_reserves"))
    held.append(share_column("Of GDP", "share_of_gdp"))
    columns = [Column("", "rank_in_class"), words("Debtor", "debtor"), *held]
    if any(row["due_usd_mn"] is not None for row in rows):
        columns += due
    if any(row["marks"] for row in rows):
        columns.append(words("", "marks"))
    printer.show(rows, columns, f"{CLASSES[name]} (USD millions)")
