@clause:21
Feature: Adjusted value of collateral

  Background:
    Given an agreement in EUR
    And DKK 1 is worth EUR 0.125
    And "Havn shares" is priced at DKK 400
    And "Havn shares" is an equity in a main index
    And a derivative worth EUR 1,000,000 to Party B
    And Party B holds 20,000 of "Havn shares" as Margin

  @id:adjusted @limb:adjusted
  Scenario: Collateral that would cover the exposure at market value falls short after haircuts
    8,000,000 kroner are 1,000,000 euros. The haircuts of 15% and 8% leave 230,000 uncovered.

    When margin is calculated
    Then Party A must transfer EUR 230,000 to Party B

  @id:pegged @limb:pegged
  Scenario: The parties disregard the risk on a pegged currency
    The 8% falls away, and the 15% on equities leaves 150,000 uncovered.

    Given the parties disregard the exchange risk on DKK
    When margin is calculated
    Then Party A must transfer EUR 150,000 to Party B
