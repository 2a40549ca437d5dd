@clause:2(2)
Feature: Transfer: how much
  The Provider must deliver Margin worth no less than the exposure called.

  Background:
    Given an agreement in CZK

  @id:exact-delivery @limb:deliver-enough
  Scenario: A delivery equal to the call is enough
    Party B offers exactly the 2,000,000 called.

    Given Party A has called for CZK 2,000,000
    And the other party offers CZK 2,000,000 in cash
    When the delivery is checked
    Then its eligible items have a Market Value of CZK 2,000,000
    And it is worth CZK 2,000,000 after Valuation Percentages
    And the delivery is enough
    And the delivery is acceptable

  @id:one-heller-short @limb:deliver-enough
  Scenario: A delivery one heller short is not enough
    1,999,999.99 is less than 2,000,000, and the annex allows no tolerance.

    Given Party B has called for CZK 2,000,000
    And the other party offers CZK 1,999,999.99 in cash
    When the delivery is checked
    Then the delivery falls short by CZK 0.01
    And the delivery is not acceptable

  @id:more-than-called @limb:deliver-enough
  Scenario: The Provider may deliver more than is called
    The call sets a least amount, so 2,100,000 meets a call for 2,000,000.

    Given Party B has called for CZK 2,000,000
    And the other party offers CZK 2,100,000 in cash
    When the delivery is checked
    Then the delivery is enough
    And the delivery is acceptable

  @id:bonds-enough-only-at-market @limb:deliver-enough @limb:valuation-percentage @reading:delivery-measure
  Scenario: Bonds cover Party A's call only before the Valuation Percentage
    They are worth the 2,000,000 called, but count for 1,800,000 at 90%.

    Given "CZGB 2032" is eligible at a Valuation Percentage of 90%
    And "CZGB 2032" is priced at CZK 100 per 100
    And Party A has called for CZK 2,000,000
    And the other party offers 2,000,000 of "CZGB 2032"
    When the delivery is checked
    Then its eligible items have a Market Value of CZK 2,000,000
    And it is worth CZK 1,800,000 after Valuation Percentages
    And on the "margin-value" reading, the delivery falls short by CZK 200,000
    And on the "margin-value" reading, the delivery is not acceptable
    But on the "market-value" reading, the delivery is enough
    And on the "market-value" reading, the delivery is acceptable

  @id:euros-short-either-way @limb:deliver-enough @limb:valuation-percentage @reading:delivery-measure
  Scenario: Euros fall short of Party B's call on either measure
    EUR 100,000 is worth 2,500,000 and counts for 2,300,000 at 92%, against a call for 3,000,000.

    Given cash in EUR is eligible at a Valuation Percentage of 92%
    And EUR 1 is worth CZK 25
    And Party B has called for CZK 3,000,000
    And the other party offers EUR 100,000 in cash
    When the delivery is checked
    Then the delivery is not acceptable
    And on the "margin-value" reading, the delivery falls short by CZK 700,000
    But on the "market-value" reading, the delivery falls short by CZK 500,000
