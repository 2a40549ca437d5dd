"""The largest files that are read. Each limit is tested before the work that it guards."""

MEGABYTE = 1_000_000
#: In one table, and in positions and Margin together. Empty rows are not counted.
ROWS = 250_000
#: A title and the header must lie within this many rows that are not empty.
HEADER_ROWS = 50
COLUMNS = 500
FILE_BYTES = 100 * MEGABYTE
AGREEMENT_BYTES = 5 * MEGABYTE
UNPACKED_BYTES = 250 * MEGABYTE
#: Sheets are read a row at a time; these parts of a workbook are held whole.
SHARED_TEXT_BYTES = 50 * MEGABYTE
OTHER_PART_BYTES = 5 * MEGABYTE

TOO_MANY_ROWS = f"has more than {ROWS:,} rows, which is the limit; split the book by group"
