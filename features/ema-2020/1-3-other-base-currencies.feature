@clause:1(3)
Feature: A Base Currency other than the euro
  The parties choose the Base Currency, and the euro has no special place.

  Background:
    Given Business Days follow the TARGET calendar

  @id:dollar-base @limb:base-currency @limb:conversion
  Scenario: Under a dollar agreement it is the euro that is converted
    The derivative is worth 800,000 × 1.25 = 1,000,000 in dollars. The 300,000 held is in the Base
    Currency and needs no listing.

    Given an agreement in USD
    And EUR 1 is worth USD 1.25
    And a derivative worth EUR 800,000 to Party B
    And Party B holds USD 300,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is USD 700,000 in favour of Party B
    And Party A must transfer USD 700,000 to Party B

  @id:yen-base @limb:base-currency @limb:conversion
  Scenario: A yen agreement is worked out in yen
    The derivative is worth 1,000,000 × 162.35 = 162,350,000 yen, and 100,000,000 is held.

    Given an agreement in JPY
    And EUR 1 is worth JPY 162.35
    And a derivative worth EUR 1,000,000 to Party A
    And Party A holds JPY 100,000,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is JPY 62,350,000 in favour of Party A
    And Party B must transfer JPY 62,350,000 to Party A

  @id:very-large-figures @limb:base-currency
  Scenario: Very large figures keep their cents
    Two rupiah derivatives are each worth 400 billion plus 0.25, and the Margin is 300 billion plus
    0.15. That leaves 500 billion plus 0.35.

    Given an agreement in IDR
    And a derivative worth IDR 400,000,000,000.25 to Party A
    And a derivative worth IDR 400,000,000,000.25 to Party A
    And Party A holds IDR 300,000,000,000.15 in cash as Margin
    When margin is calculated
    Then the Net Exposure is IDR 500,000,000,000.35 in favour of Party A
    And Party B must transfer IDR 500,000,000,000.35 to Party A

  @id:dinar-base @limb:base-currency
  Scenario: A Base Currency with three decimal places keeps all three
    The Kuwaiti dinar has 1,000 fils. 250,000.375 less the 100,000.120 held is 150,000.255.

    Given an agreement in KWD
    And a derivative worth KWD 250,000.375 to Party A
    And Party A holds KWD 100,000.120 in cash as Margin
    When margin is calculated
    Then the Net Exposure is KWD 150,000.255 in favour of Party A
    And Party B must transfer KWD 150,000.255 to Party A
