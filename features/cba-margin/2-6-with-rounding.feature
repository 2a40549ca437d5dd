@clause:2(6)
Feature: Special Provision: rounding
  The annex itself calls for the exact amount. The parties can amend it, so that a call which has
  passed the minimum is rounded to a multiple. A call is a return as far as the payer holds the
  caller's own Margin, and a delivery beyond that.

  Background:
    Given an agreement in EUR

  @id:rounding-delivery-up @limb:minimum-exceeded
  Scenario: A delivery is rounded up
    1,234,567 lies between 1,230,000 and 1,240,000, and deliveries go up.

    Given calls are rounded to a multiple of EUR 10,000, deliveries up and returns down
    And a derivative worth EUR 1,234,567 to Party A
    When margin is calculated
    Then Party B must transfer EUR 1,240,000 to Party A

  @id:rounding-return-down @limb:minimum-exceeded
  Scenario: A return is rounded down
    Party B holds 1,000,000 against 765,433, which is 234,567 too much. Returns go down, to
    230,000.

    Given calls are rounded to a multiple of EUR 10,000, deliveries up and returns down
    And a derivative worth EUR 765,433 to Party B
    And Party B holds EUR 1,000,000 in cash as Margin
    When margin is calculated
    Then Party B must transfer EUR 230,000 to Party A

  @id:rounding-top-up @limb:minimum-exceeded
  Scenario: A top-up is a delivery
    Party B holds 500,000 against 734,567. The further 234,567 is new Margin, and goes up to
    240,000.

    Given calls are rounded to a multiple of EUR 10,000, deliveries up and returns down
    And a derivative worth EUR 734,567 to Party B
    And Party B holds EUR 500,000 in cash as Margin
    When margin is calculated
    Then Party A must transfer EUR 240,000 to Party B

  @id:rounding-exact-multiple @limb:minimum-exceeded
  Scenario: An exact multiple stays as it is
    250,000 is already a multiple of 10,000.

    Given calls are rounded to a multiple of EUR 10,000, deliveries up and returns down
    And a derivative worth EUR 250,000 to Party B
    When margin is calculated
    Then Party A must transfer EUR 250,000 to Party B

  @id:rounding-after-minimum @limb:minimum-exceeded
  Scenario: Rounding up does not carry a call over the minimum
    91,000 does not pass the minimum of 95,000, so there is nothing to round.

    Given calls are rounded to a multiple of EUR 10,000, deliveries up and returns down
    And a Minimum Transfer Amount of EUR 95,000
    And a derivative worth EUR 91,000 to Party A
    When margin is calculated
    Then no Margin is due

  @id:rounding-after-minimum-for-b @limb:minimum-exceeded
  Scenario: Rounding up does not carry Party B's call over the minimum
    41,000 would go up to 50,000, but it does not pass the minimum of 45,000.

    Given calls are rounded to a multiple of EUR 10,000, deliveries up and returns down
    And a Minimum Transfer Amount of EUR 45,000
    And a derivative worth EUR 41,000 to Party B
    When margin is calculated
    Then no Margin is due

  @id:rounding-below-minimum @limb:minimum-exceeded
  Scenario: Rounding down does not stop a return that has passed the minimum
    The surplus of 108,000 passes the minimum of 105,000. It is then rounded down to 100,000,
    which moves.

    Given calls are rounded to a multiple of EUR 10,000, deliveries up and returns down
    And a Minimum Transfer Amount of EUR 105,000
    And a derivative worth EUR 892,000 to Party A
    And Party A holds EUR 1,000,000 in cash as Margin
    When margin is calculated
    Then Party A must transfer EUR 100,000 to Party B

  @id:rounding-to-nothing @limb:minimum-exceeded
  Scenario: A small return is rounded down to nothing
    The surplus of 4,000 is less than one multiple.

    Given calls are rounded to a multiple of EUR 10,000, deliveries up and returns down
    And a derivative worth EUR 996,000 to Party A
    And Party A holds EUR 1,000,000 in cash as Margin
    When margin is calculated
    Then no Margin is due

  @id:rounding-reversal @limb:minimum-exceeded
  Scenario: When the exposure reverses, only the new Margin is rounded
    All of the 405,000 that Party B holds goes back. The further 123,456 is a delivery and goes
    up to 130,000, which makes 535,000.

    Given calls are rounded to a multiple of EUR 10,000, deliveries up and returns down
    And a derivative worth EUR 123,456 to Party A
    And Party B holds EUR 405,000 in cash as Margin
    When margin is calculated
    Then Party B must transfer EUR 535,000 to Party A

  @id:rounding-capped @limb:minimum-exceeded
  Scenario: No more is returned than is held
    The surplus of 94,000 would go up to 100,000, but Party B holds only 95,000.

    Given calls are rounded to a multiple of EUR 10,000, deliveries up and returns up
    And a derivative worth EUR 1,000 to Party B
    And Party B holds EUR 95,000 in cash as Margin
    When margin is calculated
    Then Party B must transfer EUR 95,000 to Party A

  @id:rounding-half @limb:minimum-exceeded
  Scenario: Rounding to the nearest multiple takes a half up
    125,000 lies halfway between 120,000 and 130,000.

    Given calls are rounded to a multiple of EUR 10,000, deliveries nearest and returns nearest
    And a derivative worth EUR 125,000 to Party A
    When margin is calculated
    Then Party B must transfer EUR 130,000 to Party A

  @id:rounding-nearest-down @limb:minimum-exceeded
  Scenario: Rounding to the nearest multiple can go down
    124,000 is nearer to 120,000 than to 130,000.

    Given calls are rounded to a multiple of EUR 10,000, deliveries nearest and returns nearest
    And a derivative worth EUR 124,000 to Party B
    When margin is calculated
    Then Party A must transfer EUR 120,000 to Party B

  @id:rounding-deliveries-only @limb:minimum-exceeded
  Scenario: The parties can leave returns unrounded
    The surplus of 234,567 goes back exactly.

    Given calls are rounded to a multiple of EUR 10,000, deliveries up and returns none
    And a derivative worth EUR 765,433 to Party A
    And Party A holds EUR 1,000,000 in cash as Margin
    When margin is calculated
    Then Party A must transfer EUR 234,567 to Party B

  @id:rounding-excess @limb:return-of-excess @reading:excess-basis
  Scenario: A return of excess Margin is rounded as a return
    Before the Margin is counted, the exposure is 765,433 and the excess is 234,567, which goes
    down to 230,000. After it is counted, Party A has no exposure left to cover, and the whole
    1,000,000 is excess.

    Given calls are rounded to a multiple of EUR 10,000, deliveries up and returns down
    And a derivative worth EUR 765,433 to Party B
    And Party B holds EUR 1,000,000 in cash as Margin
    When the rights to a return are determined
    Then on the "gross" reading, Party B must return an excess of EUR 230,000 to Party A
    And on the "net" reading, Party B must return an excess of EUR 1,000,000 to Party A

  @id:rounding-reversal-own-percentage @limb:minimum-exceeded
  Scenario: What goes back is counted at the percentage of the party that gave it
    Party A gave the bonds, so their 505,000 counts for 404,000 at 80%. All of that goes back. The
    further 123,456 is a delivery and goes up to 130,000, which makes 534,000.

    Given calls are rounded to a multiple of EUR 10,000, deliveries up and returns down
    And "Bund" is priced at EUR 100 per 100
    And "Bund" is eligible from Party B at a Valuation Percentage of 95%
    And "Bund" is eligible from Party A at a Valuation Percentage of 80%
    And a derivative worth EUR 123,456 to Party A
    And Party B holds 505,000 of "Bund" as Margin
    When margin is calculated
    Then Party B must transfer EUR 534,000 to Party A

  @id:rounding-two-agents @limb:minimum-exceeded
  Scenario: Rounding does not carry two agents' figure over the minimum either
    Half of 100,000 + 82,000 is 91,000. That would go up to 100,000, but it does not pass the
    minimum of 95,000.

    Given calls are rounded to a multiple of EUR 10,000, deliveries up and returns down
    And a Minimum Transfer Amount of EUR 95,000
    And the parties have designated Party A and Party B as Valuation Agents
    And Party A calculates its own figure as EUR 100,000
    And Party B calculates its own figure as EUR -82,000
    When the two figures are compared
    Then no Margin is due
