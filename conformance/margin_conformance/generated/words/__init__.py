"""A question and its answer in the phrasebook's words: the phrasebook, run backwards."""
