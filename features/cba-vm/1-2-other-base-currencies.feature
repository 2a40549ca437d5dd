@clause:1(2)
Feature: Other Base Currencies
  The Base Currency need not be the koruna. Every figure is stated in whichever currency the parties chose.

  @id:euro-base @limb:base-currency @limb:conversion
  Scenario: Koruna are foreign under an agreement in euros
    CZK 10,000,000 at 0.04 is EUR 400,000. Party A holds EUR 150,000, which leaves EUR 250,000.

    Given an agreement in EUR
    And CZK 1 is worth EUR 0.04
    And a derivative worth CZK 10,000,000 to Party A
    And Party A holds EUR 150,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure VM is EUR 250,000 in favour of Party A
    And Party B must transfer EUR 250,000 to Party A

  @id:yen-base @limb:base-currency
  Scenario: A call in yen is made in whole yen
    CZK 1,000,001 at 7.25 is JPY 7,250,007.25. The yen has no minor unit, and a call is rounded up.

    Given an agreement in JPY
    And CZK 1 is worth JPY 7.25
    And a derivative worth CZK 1,000,001 to Party B
    When margin is calculated
    Then the Net Exposure VM is JPY 7,250,007 in favour of Party B
    And Party A must transfer JPY 7,250,008 to Party B

  @id:very-large-figures @limb:base-currency
  Scenario: Very large figures keep their minor units
    The derivative exceeds the Margin by exactly IDR 1,000,000.07.

    Given an agreement in IDR
    And a derivative worth IDR 90,000,000,000.07 to Party A
    And Party A holds IDR 89,999,000,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure VM is IDR 1,000,000.07 in favour of Party A
    And Party B must transfer IDR 1,000,000.07 to Party A

  @id:dinar-base @limb:base-currency
  Scenario: A Base Currency with three decimal places keeps all three
    The Kuwaiti dinar has 1,000 fils. 250,000.375 less the 100,000.120 held is 150,000.255.

    Given an agreement in KWD
    And a derivative worth KWD 250,000.375 to Party A
    And Party A holds KWD 100,000.120 in cash as Margin
    When margin is calculated
    Then the Net Exposure VM is KWD 150,000.255 in favour of Party A
    And Party B must transfer KWD 150,000.255 to Party A
