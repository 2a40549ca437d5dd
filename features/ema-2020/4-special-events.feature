@clause:4
Feature: Special events affecting Margin Securities
  After a special event, either party can have the securities replaced with other acceptable
  Margin. Here bonds of 1,000,000 count for 900,000.

  Background:
    Given an agreement in EUR
    And "Bund 2030" is eligible at a Valuation Percentage of 90%
    And "Bund 2030" is priced at EUR 100 per 100

  @id:giver-asks @limb:special-event-substitution
  Scenario: The giver can insist on a substitution after a special event
    Party A's refusal does not matter, and cash of 900,000 matches the bonds.

    Given Party A holds 1,000,000 of "Bund 2030" as Margin
    And a special event has occurred
    And Party B asks for a substitution
    And the replacement offered is EUR 900,000 in cash
    And the holder does not consent
    When the substitution is considered
    Then a substitution is required
    And the holder's consent is not needed
    And the substitution may go ahead

  @id:holder-asks @limb:special-event-substitution @limb:acceptable-substitute
  Scenario: The holder can insist on one too
    Party B holds the bonds and asks for them to be replaced. The other listed bonds count for
    900,000.

    Given "OAT 2032" is eligible
    And "OAT 2032" is priced at EUR 100 per 100
    And Party B holds 1,000,000 of "Bund 2030" as Margin
    And a special event has occurred
    And Party B asks for a substitution
    And the replacement offered is 900,000 of "OAT 2032"
    When the substitution is considered
    Then a substitution is required
    And the holder's consent is not needed
    And the substitution may go ahead

  @id:nobody-asks @limb:special-event-substitution
  Scenario: A special event changes nothing until a party asks
    Cash is available, but neither party has requested the exchange.

    Given Party A holds 1,000,000 of "Bund 2030" as Margin
    And a special event has occurred
    And the replacement offered is EUR 900,000 in cash
    When the substitution is considered
    Then a substitution is not required
    And the substitution may not go ahead

  @id:consent-is-not-a-request @limb:special-event-substitution
  Scenario: A willing holder has not thereby asked for a substitution
    Party B would accept the cash, but neither party has requested the exchange, so none is due.

    Given Party B holds 1,000,000 of "Bund 2030" as Margin
    And a special event has occurred
    And the replacement offered is EUR 1,000,000 in cash
    And the holder consents
    When the substitution is considered
    Then a substitution is not required

  @id:cash-is-not-affected @limb:special-event-substitution
  Scenario: A special event gives no right to replace cash
    Section 4 concerns Margin Securities only, so Party B's consent is needed as usual.

    Given Party B holds EUR 900,000 in cash as Margin
    And a special event has occurred
    And Party A asks for a substitution
    And the replacement offered is 1,000,000 of "Bund 2030"
    And the holder does not consent
    When the substitution is considered
    Then a substitution is not required
    And the holder's consent is needed
    And the substitution may not go ahead

  @id:substitute-not-acceptable @limb:acceptable-substitute
  Scenario: The substitute has to be acceptable Margin
    The bonds have to be replaced, but the dollar is not a listed currency and counts for nothing.

    Given USD 1 is worth EUR 0.80
    And Party A holds 1,000,000 of "Bund 2030" as Margin
    And a special event has occurred
    And Party A asks for a substitution
    And the replacement offered is USD 2,000,000 in cash
    When the substitution is considered
    Then a substitution is required
    And the replacement falls short by EUR 900,000
    And the substitution may not go ahead

  @id:substitute-too-small @limb:acceptable-substitute
  Scenario: A required substitution still needs full value
    Cash of 850,000 is 50,000 less than the bonds count for.

    Given Party B holds 1,000,000 of "Bund 2030" as Margin
    And a special event has occurred
    And Party A asks for a substitution
    And the replacement offered is EUR 850,000 in cash
    When the substitution is considered
    Then a substitution is required
    And the replacement falls short by EUR 50,000
    And the substitution may not go ahead

  @id:transaction-stands-on-substitution @limb:transaction-continues @limb:special-event-substitution
  Scenario: The securities are replaced and the Transaction goes on
    The event concerns only the Margin. Cash of 900,000 takes the place of the bonds, and the
    Transaction that they covered keeps its terms.

    Given Party A holds 1,000,000 of "Bund 2030" as Margin
    And a special event has occurred
    And Party B asks for a substitution
    And the replacement offered is EUR 900,000 in cash
    When the substitution is considered
    Then a substitution is required
    And the Transaction is neither changed nor ended

  @id:transaction-stands-without-request @limb:transaction-continues
  Scenario: The Transaction goes on even if nobody asks for a substitution
    Party B keeps the bonds, and the event gives neither party a way out of the Transaction.

    Given Party B holds 1,000,000 of "Bund 2030" as Margin
    And a special event has occurred
    And the replacement offered is EUR 900,000 in cash
    When the substitution is considered
    Then a substitution is not required
    And the Transaction is neither changed nor ended
