"""The short set: a workbook of small cases, for a tester who keys them into a system by hand."""
