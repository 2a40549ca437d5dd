@clause:25
Feature: Minimum transfer amount

  @id:equal @limb:minimum
  Scenario: An amount equal to the minimum is not collected
    250,000 is no more than 250,000.

    Given an agreement in EUR
    And a Minimum Transfer Amount of EUR 250,000
    And a derivative worth EUR 250,000 to Party A
    When margin is calculated
    Then no Margin is due

  @id:in-full @limb:minimum @limb:in-full
  Scenario: An amount above the minimum is collected in full
    250,001 is more than 250,000, and nothing is taken off it.

    Given an agreement in EUR
    And a Minimum Transfer Amount of EUR 250,000
    And a derivative worth EUR 250,001 to Party B
    When margin is calculated
    Then Party A must transfer EUR 250,001 to Party B

  @id:excess @limb:excess
  Scenario: Excess collateral counts towards the minimum
    Party B's own exposure of 200,000 is below the minimum. With the 100,000 that it posted, 300,000 is due.

    Given an agreement in EUR
    And a Minimum Transfer Amount of EUR 250,000
    And a derivative worth EUR 200,000 to Party B
    And Party A holds EUR 100,000 in cash as Margin
    When margin is calculated
    Then Party A must transfer EUR 300,000 to Party B

  @id:at-the-cap @limb:cap
  Scenario: A minimum of exactly EUR 500,000 stands
    It is not above the cap, so 500,000 is not collected.

    Given an agreement in EUR
    And a Minimum Transfer Amount of EUR 500,000
    And a derivative worth EUR 500,000 to Party A
    When margin is calculated
    Then no Margin is due

  @id:above-the-cap @limb:cap
  Scenario: A larger minimum cannot hold back more than EUR 500,000
    500,001 is below the agreed 1,000,000, but above the cap.

    Given an agreement in EUR
    And a Minimum Transfer Amount of EUR 1,000,000
    And a derivative worth EUR 500,001 to Party A
    When margin is calculated
    Then Party B must transfer EUR 500,001 to Party A

  @id:excessive @limb:cap @reading:excessive-minimum
  Scenario: A small amount under a minimum that is above the cap
    400,000 is below the cap, so it moves only if the minimum of 1,000,000 is lost altogether.

    Given an agreement in EUR
    And a Minimum Transfer Amount of EUR 1,000,000
    And a derivative worth EUR 400,000 to Party A
    When margin is calculated
    Then on the "capped" reading, no Margin is due
    But on the "void" reading, Party B must transfer EUR 400,000 to Party A

  @id:cap-in-koruna @limb:cap
  Scenario: The cap is converted into the Base Currency
    At 25 koruna to the euro the cap is 12,500,000. 13,000,000 is above it, though below the agreed minimum.

    Given an agreement in CZK
    And EUR 1 is worth CZK 25
    And a Minimum Transfer Amount of CZK 15,000,000
    And a derivative worth CZK 13,000,000 to Party A
    When margin is calculated
    Then Party B must transfer CZK 13,000,000 to Party A

  @id:within-cap-in-koruna @limb:cap
  Scenario: A minimum of more than 500,000 koruna can be within the cap
    10,000,000 koruna are 400,000 euros, so the minimum stands and holds back 9,000,000.

    Given an agreement in CZK
    And EUR 1 is worth CZK 25
    And a Minimum Transfer Amount of CZK 10,000,000
    And a derivative worth CZK 9,000,000 to Party A
    When margin is calculated
    Then no Margin is due

  @id:cap-in-a-dispute @limb:cap
  Scenario: The cap holds in a dispute too
    The undisputed 13,000,000 is below the agreed minimum, but above the cap of 12,500,000.

    Given an agreement in CZK
    And a Minimum Transfer Amount of CZK 15,000,000
    And the cap is converted at CZK 25 for one euro
    And the Valuation Agent puts the exposure at CZK 20,000,000 in favour of Party A
    And the disputing party puts it at CZK 13,000,000 in favour of Party A
    When the dispute is worked through
    Then Party B must transfer an undisputed CZK 13,000,000 to Party A
