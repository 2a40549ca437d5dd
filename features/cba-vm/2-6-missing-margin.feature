@clause:2(6)
Feature: Making up the missing Margin
  From the Transfer Ineligibility Date the notified Margin drops out of the figure,
  and the Provider must make up the gap.

  Background:
    Given an agreement in CZK
    And "Vltava shares" is eligible at a Valuation Percentage of 80%
    And "Vltava shares" is priced at CZK 1,000

  @id:no-gap-before-date @limb:missing-margin
  Scenario: Nothing is missing the day before
    The shares still count for the 1,600,000 that Party A is owed.

    Given the Valuation Date is Monday 9 March 2026
    And a derivative worth CZK 1,600,000 to Party A
    And Party A holds 2,000 of "Vltava shares" as Margin
    And it has been validly notified as ineligible from Tuesday 10 March 2026
    When margin is calculated
    Then the Net Exposure VM is zero
    And no Margin is due

  @id:gap-on-date @limb:missing-margin @limb:ceases-to-count
  Scenario: The gap is owed on the date itself
    The shares drop out on 10 March, so Party A calls 1,600,000.

    Given the Valuation Date is Tuesday 10 March 2026
    And a derivative worth CZK 1,600,000 to Party A
    And Party A holds 2,000 of "Vltava shares" as Margin
    And it has been validly notified as ineligible from Tuesday 10 March 2026
    When margin is calculated
    Then the Net Exposure VM is CZK 1,600,000 in favour of Party A
    And Party B must transfer CZK 1,600,000 to Party A

  @id:rest-still-counts @limb:missing-margin
  Scenario: Other Margin goes on counting
    The shares drop out. 3,000,000 less the 1,000,000 held in cash leaves 2,000,000.

    Given the Valuation Date is Wednesday 11 March 2026
    And a derivative worth CZK 3,000,000 to Party B
    And Party B holds CZK 1,000,000 in cash as Margin
    And Party B holds 2,000 of "Vltava shares" as Margin
    And it has been validly notified as ineligible from Tuesday 10 March 2026
    When margin is calculated
    Then the Net Exposure VM is CZK 2,000,000 in favour of Party B
    And Party A must transfer CZK 2,000,000 to Party B

  @id:interest-still-counts @limb:missing-margin @open:income-on-ineligible
  Scenario: The reference goes on counting unpaid interest on cash that has become ineligible
    The dollars drop out, but USD 500 of interest is 10,000 and leaves 1,990,000. This is only what
    the reference does. Another system may let the interest drop out with the cash.

    Given cash in USD is eligible
    And USD 1 is worth CZK 20
    And the Valuation Date is Wednesday 11 March 2026
    And a derivative worth CZK 2,000,000 to Party A
    And Party A holds USD 100,000 in cash as Margin
    And it has been validly notified as ineligible from Tuesday 10 March 2026
    And interest of USD 500 has accrued on it and is unpaid
    When margin is calculated
    Then the Net Exposure VM is CZK 1,990,000 in favour of Party A
    And Party B must transfer CZK 1,990,000 to Party A

  @id:can-still-be-delivered @limb:ceases-to-count
  Scenario: Notified securities can still meet a call the day before
    On 9 March the shares count for the 1,600,000 called.

    Given today is Monday 9 March 2026
    And Party A has called for CZK 1,600,000
    And the other party offers 2,000 of "Vltava shares"
    And it has been validly notified as ineligible from Tuesday 10 March 2026
    When the delivery is checked
    Then the delivery is eligible
    And the delivery is acceptable

  @id:cannot-be-delivered @limb:ceases-to-count
  Scenario: Notified securities cannot meet a call from that date
    The shares would have counted for the 1,600,000 called.

    Given today is Tuesday 10 March 2026
    And Party B has called for CZK 1,600,000
    And the other party offers 2,000 of "Vltava shares"
    And it has been validly notified as ineligible from Tuesday 10 March 2026
    When the delivery is checked
    Then the delivery is not eligible
    And the delivery falls short by CZK 1,600,000
    And the delivery is not acceptable
