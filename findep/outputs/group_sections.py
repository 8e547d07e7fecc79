"""A group as one debtor, in the terminal."""

from findep.answers.group_explanation import SHOWN, GroupExplanation
from findep.answers.phrases import listed
from findep.answers.withdrawal_words import CHANNELS
from findep.outputs.terminal import Format, Printer, print_json, words
from findep.outputs.withdrawal_tables import amount_column, share_column


def print_group(printer: Printer, told: GroupExplanation, is_all: bool = False) -> None:
    """With `is_all`, it lists every creditor and every member."""
    rows = [row | {"creditor": f"{row['creditor_code']} {row['name']}"} for row in told.rows]
    channels = [
        amount_column(title.capitalize(), f"{channel}_usd_mn")
        for channel, title in CHANNELS.items()
        if told.score[f"{channel}_usd_mn"]
    ]
    columns = [
        words("Creditor", "creditor"),
        amount_column("Total", "total_usd_mn"),
        share_column("Share", "share"),
        share_column("Of GDP", "share_of_gdp"),
        *channels,
    ]
    if printer.format is Format.json:
        print_json(told.story)
    elif printer.format is Format.csv:
        printer.show(told.rows, [words("", "creditor_code"), *columns[1:]])
    else:
        printer.say(f"{told.group.name} as one debtor, {told.score['year']}", "")
        printer.say(*(f"{paragraph}\n" for paragraph in told.sentences))
        if rows:
            printer.show(rows, columns, "Outside creditors (USD millions)", 0 if is_all else SHOWN)
        members = told.settings["members"]
        printer.say(f"Members: {listed(members, len(members) if is_all else 35)}.")
    printer.say(*(f"Warning: {text}" for text in told.warnings))
