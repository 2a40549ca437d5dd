@clause:1(4)
Feature: Independent Amount
  An Independent Amount is extra Margin that moves gross. It stays out of the Net Exposure VM
  and out of the Minimum Transfer Amount. "Adjusted Net Exposure" is the other editions' term for
  the exposure with Independent Amounts added. This annex adds none, so it equals the Net Exposure VM.

  Background:
    Given an agreement in CZK

  @id:none-agreed @limb:independent-amount
  Scenario: No Independent Amount is owed unless one is agreed
    An exposure of 5,000,000 and the Margin held against it give rise to none.

    Given a derivative worth CZK 5,000,000 to Party A
    And Party A holds CZK 2,000,000 in cash as Margin
    When the Independent Amounts are determined
    Then no Independent Amount is due
    And Party A has a Margin Claim of CZK 0 for its Independent Amount
    And Party B has a Margin Claim of CZK 0 for its Independent Amount

  @id:owed-without-exposure @limb:independent-amount @limb:independent-margin-claim
  Scenario: An Independent Amount is owed even with no exposure
    Party B owes the agreed 1,000,000. It has no Margin Claim until it has delivered.

    Given an Independent Amount of CZK 1,000,000 in favour of Party A
    When the Independent Amounts are determined
    Then Party B must transfer CZK 1,000,000 to Party A as an Independent Amount
    And Party B has a Margin Claim of CZK 0 for its Independent Amount

  @id:owed-by-recipient @limb:independent-amount @limb:independent-outside-exposure
  Scenario: The Recipient owes its Independent Amount in full while it calls for Margin
    Party A is owed 5,000,000 and owes 1,000,000. Both sums move, and are not netted to 4,000,000.

    Given an Independent Amount of CZK 1,000,000 in favour of Party B
    And a derivative worth CZK 5,000,000 to Party A
    When the Independent Amounts are determined
    Then Party A must transfer CZK 1,000,000 to Party B as an Independent Amount
    When margin is calculated
    Then the Net Exposure VM is CZK 5,000,000 in favour of Party A
    And the Adjusted Net Exposure is CZK 5,000,000 in favour of Party A
    And Party B must transfer CZK 5,000,000 to Party A

  @id:both-ways @limb:independent-both-ways
  Scenario: Two Independent Amounts move gross
    1,000,000 goes one way and 400,000 the other. They are not netted to 600,000.

    Given an Independent Amount of CZK 1,000,000 in favour of Party A
    And an Independent Amount of CZK 400,000 in favour of Party B
    When the Independent Amounts are determined
    Then Party B must transfer CZK 1,000,000 to Party A as an Independent Amount
    And Party A must transfer CZK 400,000 to Party B as an Independent Amount

  @id:two-for-one-party @limb:independent-amount
  Scenario: Independent Amounts in favour of the same party add up
    300,000 and 200,000 make one transfer of 500,000.

    Given an Independent Amount of CZK 300,000 in favour of Party B
    And an Independent Amount of CZK 200,000 in favour of Party B
    When the Independent Amounts are determined
    Then Party A must transfer CZK 500,000 to Party B as an Independent Amount

  @id:claims-both-ways @limb:independent-margin-claim @limb:independent-both-ways
  Scenario: Each party has a Margin Claim for what it has transferred
    Party B has delivered all its 1,000,000. Party A has delivered 300,000 of its 400,000 and owes 100,000.

    Given an Independent Amount of CZK 1,000,000 in favour of Party A
    And an Independent Amount of CZK 400,000 in favour of Party B
    And Party A holds CZK 1,000,000 in cash as an Independent Amount
    And Party B holds CZK 300,000 in cash as an Independent Amount
    When the Independent Amounts are determined
    Then Party A must transfer CZK 100,000 to Party B as an Independent Amount
    And Party A has a Margin Claim of CZK 300,000 for its Independent Amount
    And Party B has a Margin Claim of CZK 1,000,000 for its Independent Amount

  @id:held-above-agreed @limb:independent-amount @limb:independent-margin-claim @reading:surplus-independent-amount
  Scenario: Party A holds more than the agreed Independent Amount
    Party A holds 700,000 and 500,000 against an agreed 1,000,000. The surplus of 200,000 either
    stays until discharge or goes back now. Until it does, Party B's claim is for all 1,200,000.

    Given an Independent Amount of CZK 1,000,000 in favour of Party A
    And Party A holds CZK 700,000 in cash as an Independent Amount
    And Party A holds CZK 500,000 in cash as an Independent Amount
    When the Independent Amounts are determined
    Then Party B has a Margin Claim of CZK 1,200,000 for its Independent Amount
    And on the "kept" reading, no Independent Amount is due
    But on the "returned" reading, Party A must transfer CZK 200,000 to Party B as an Independent Amount

  @id:risen-above-agreed @limb:independent-as-margin @reading:surplus-independent-amount
  Scenario: Shares that Party B holds as an Independent Amount have risen in price
    The 400 shares are now worth 500,000, against an agreed 400,000. The surplus of 100,000 either
    stays until discharge or goes back now.

    Given an Independent Amount of CZK 400,000 in favour of Party B
    And "Vltava shares" is eligible
    And "Vltava shares" is priced at CZK 1,250
    And Party B holds 400 of "Vltava shares" as an Independent Amount
    When the Independent Amounts are determined
    Then on the "kept" reading, no Independent Amount is due
    But on the "returned" reading, Party B must transfer CZK 100,000 to Party A as an Independent Amount

  @id:valued-as-margin @limb:independent-as-margin
  Scenario: An Independent Amount is valued as other Margin is
    The rules on transferred Margin apply to it, and under 1(1) Margin counts at its Valuation
    Percentage. Bonds worth EUR 40,000 are 1,000,000 at 25 and count for 900,000 at 90%, so 100,000
    is still owed.

    Given an Independent Amount of CZK 1,000,000 in favour of Party A
    And "Bund 2030" is eligible at a Valuation Percentage of 90%
    And "Bund 2030" is priced at EUR 100 per 100
    And EUR 1 is worth CZK 25
    And Party A holds 40,000 of "Bund 2030" as an Independent Amount
    When the Independent Amounts are determined
    Then Party B must transfer CZK 100,000 to Party A as an Independent Amount

  @id:interest-counts @limb:independent-as-margin @limb:independent-margin-claim
  Scenario: Unpaid interest counts towards an Independent Amount
    600,000 with 5,000 of interest leaves 395,000 of the 1,000,000 to deliver.

    Given an Independent Amount of CZK 1,000,000 in favour of Party B
    And Party B holds CZK 600,000 in cash as an Independent Amount
    And interest of CZK 5,000 has accrued on it and is unpaid
    When the Independent Amounts are determined
    Then Party A must transfer CZK 395,000 to Party B as an Independent Amount
    And Party A has a Margin Claim of CZK 605,000 for its Independent Amount

  @id:foreign-cash-valued-as-margin @limb:independent-as-margin
  Scenario: An Independent Amount in euros counts at their Valuation Percentage
    EUR 40,000 is 1,000,000 at 25 and counts for 920,000 at 92%, so 80,000 is still owed.

    Given an Independent Amount of CZK 1,000,000 in favour of Party B
    And cash in EUR is eligible at a Valuation Percentage of 92%
    And EUR 1 is worth CZK 25
    And Party B holds EUR 40,000 in cash as an Independent Amount
    When the Independent Amounts are determined
    Then Party A must transfer CZK 80,000 to Party B as an Independent Amount

  @id:unlawful-does-not-count @limb:independent-as-margin
  Scenario: Securities that the holder's law rejects do not meet an Independent Amount
    The shares are worth 1,000,000, but they failed 2(5)(b) when they were transferred.

    Given an Independent Amount of CZK 1,000,000 in favour of Party A
    And "Vltava shares" is eligible
    And "Vltava shares" is priced at CZK 1,000
    And Party A holds 1,000 of "Vltava shares" as an Independent Amount
    And it was not legally eligible at transfer
    When the Independent Amounts are determined
    Then Party B must transfer CZK 1,000,000 to Party A as an Independent Amount

  @id:ineligible-must-be-replaced @limb:independent-as-margin
  Scenario: An Independent Amount that has become ineligible is owed again
    The shares are worth 1,000,000 but have stopped counting.

    Given an Independent Amount of CZK 1,000,000 in favour of Party B
    And "Vltava shares" is eligible
    And "Vltava shares" is priced at CZK 1,000
    And the Valuation Date is Monday 9 March 2026
    And Party B holds 1,000 of "Vltava shares" as an Independent Amount
    And it has been validly notified as ineligible from Monday 9 March 2026
    When the Independent Amounts are determined
    Then Party A must transfer CZK 1,000,000 to Party B as an Independent Amount

  @id:other-margin-does-not-count @limb:independent-amount
  Scenario: Ordinary Margin does not meet an Independent Amount
    Party A holds 3,000,000 against an exposure of 1,000,000, yet the agreed 500,000 is still owed.

    Given an Independent Amount of CZK 500,000 in favour of Party A
    And a derivative worth CZK 1,000,000 to Party A
    And Party A holds CZK 3,000,000 in cash as Margin
    When the Independent Amounts are determined
    Then Party B must transfer CZK 500,000 to Party A as an Independent Amount
    And Party B has a Margin Claim of CZK 0 for its Independent Amount

  @id:agreed-amount-outside-exposure @limb:independent-outside-exposure
  Scenario: An agreed Independent Amount is not added to the call
    The call is for 2,000,000, not 3,000,000. The Independent Amount is a separate transfer.

    Given an Independent Amount of CZK 1,000,000 in favour of Party A
    And a derivative worth CZK 2,000,000 to Party A
    When margin is calculated
    Then the Net Exposure VM is CZK 2,000,000 in favour of Party A
    And the Adjusted Net Exposure is CZK 2,000,000 in favour of Party A
    And Party B must transfer CZK 2,000,000 to Party A

  @id:held-amount-outside-exposure @limb:independent-outside-exposure
  Scenario: An Independent Amount that the Recipient holds does not reduce the call
    Only the ordinary 500,000 comes off the 2,000,000.

    Given an Independent Amount of CZK 1,000,000 in favour of Party B
    And a derivative worth CZK 2,000,000 to Party B
    And Party B holds CZK 1,000,000 in cash as an Independent Amount
    And Party B holds CZK 500,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure VM is CZK 1,500,000 in favour of Party B
    And the Adjusted Net Exposure is CZK 1,500,000 in favour of Party B
    And Party A must transfer CZK 1,500,000 to Party B

  @id:provider-holds-amount @limb:independent-outside-exposure
  Scenario: An Independent Amount that the Provider holds does not increase the call
    Party A's 700,000 and the 3,000 of interest on it stay out, so Party B calls 2,000,000.

    Given an Independent Amount of CZK 700,000 in favour of Party A
    And a derivative worth CZK 2,000,000 to Party B
    And Party A holds CZK 700,000 in cash as an Independent Amount
    And interest of CZK 3,000 has accrued on it and is unpaid
    When margin is calculated
    Then the Net Exposure VM is CZK 2,000,000 in favour of Party B
    And Party A must transfer CZK 2,000,000 to Party B

  @id:outside-two-agents @limb:independent-outside-exposure
  Scenario: An Independent Amount is not added to two agents' figure
    Half the gap between 1,000,000 and minus 600,000 is 800,000, and that alone is called.

    Given an Independent Amount of CZK 300,000 in favour of Party A
    And the parties have designated Party A and Party B as Valuation Agents
    And Party A calculates its own figure as CZK 1,000,000
    And Party B calculates its own figure as CZK -600,000
    When the two figures are compared
    Then the Adjusted Net Exposure is CZK 800,000 in favour of Party A
    And Party B must transfer CZK 800,000 to Party A

  @id:below-minimum-still-owed @limb:independent-outside-minimum
  Scenario: An Independent Amount below the minimum is still owed
    The minimum of 500,000 does not hold back 200,000.

    Given a Minimum Transfer Amount of CZK 500,000
    And an Independent Amount of CZK 200,000 in favour of Party A
    When the Independent Amounts are determined
    Then Party B must transfer CZK 200,000 to Party A as an Independent Amount

  @id:equal-amounts-below-minimum @limb:independent-both-ways @limb:independent-outside-minimum
  Scenario: Equal Independent Amounts both move, however small they are
    Each party owes the other 100,000. The two sums do not cancel out, and the minimum of 500,000
    holds back neither.

    Given a Minimum Transfer Amount of CZK 500,000
    And an Independent Amount of CZK 100,000 in favour of Party A
    And an Independent Amount of CZK 100,000 in favour of Party B
    When the Independent Amounts are determined
    Then Party B must transfer CZK 100,000 to Party A as an Independent Amount
    And Party A must transfer CZK 100,000 to Party B as an Independent Amount

  @id:securities-outside-exposure @limb:independent-outside-exposure
  Scenario: Securities held as an Independent Amount do not reduce the call
    The shares worth 400,000 are held apart, just as cash would be. The whole 1,000,000 is called.

    Given an Independent Amount of CZK 400,000 in favour of Party A
    And "Vltava shares" is eligible
    And "Vltava shares" is priced at CZK 1,000
    And a derivative worth CZK 1,000,000 to Party A
    And Party A holds 400 of "Vltava shares" as an Independent Amount
    When margin is calculated
    Then the Net Exposure VM is CZK 1,000,000 in favour of Party A
    And Party B must transfer CZK 1,000,000 to Party A

  @id:other-cash-inside-exposure @limb:independent-outside-exposure
  Scenario: Cash that is no part of the Independent Amount reduces the call
    Party B holds two sums. The Independent Amount of 200,000 is left out, and the other 300,000
    comes off the 1,000,000.

    Given an Independent Amount of CZK 200,000 in favour of Party B
    And a derivative worth CZK 1,000,000 to Party B
    And Party B holds CZK 200,000 in cash as an Independent Amount
    And Party B holds CZK 300,000 in cash as Margin
    And it was not transferred as an Independent Amount
    When margin is calculated
    Then the Net Exposure VM is CZK 700,000 in favour of Party B
    And Party A must transfer CZK 700,000 to Party B
