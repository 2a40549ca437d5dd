@clause:1(2)
Feature: Who calculates, by when, and in what currency
  The Valuation Agent calculates by 11:00 Prague time on each Valuation Date, in the Base
  Currency. With no appointment, each party is a Valuation Agent.

  Background:
    Given an agreement in CZK
    And Business Days follow the CZ calendar

  @id:both-calculate-by-default @limb:each-party-agent
  Scenario: Both parties calculate, and not just the Recipient
    Nobody has been appointed. Party B must calculate as well, although the exposure favours
    Party A.

    Given the exposure is in favour of Party A
    When the duties for Monday 2 March 2026 are determined
    Then the Valuation Agents are Party A and Party B

  @id:both-calculate-for-party-b @limb:each-party-agent
  Scenario: The direction of the exposure does not change who calculates
    Nobody has been appointed, so both parties calculate when the exposure favours Party B too.

    Given the exposure is in favour of Party B
    When the duties for Monday 2 March 2026 are determined
    Then the Valuation Agents are Party A and Party B

  @id:party-appointed @limb:designated-agent
  Scenario: An appointed party calculates alone
    Party B has been appointed, so it is the only Valuation Agent even on a day when it is the
    Provider.

    Given the parties have designated Party B as Valuation Agent
    And the exposure is in favour of Party A
    When the duties for Monday 2 March 2026 are determined
    Then the Valuation Agent is Party B

  @id:third-party-appointed @limb:designated-agent @limb:calculate-by-eleven
  Scenario: A third party may be appointed, and has the same deadline
    The annex allows any person to be appointed. Neither party then calculates.

    Given the parties have designated a third party as Valuation Agent
    When the duties for Monday 2 March 2026 are determined
    Then the Valuation Agent is a third party
    And the calculation is due by 11:00 Prague time on Monday 2 March 2026

  @id:eleven-in-winter @limb:calculate-by-eleven @limb:values-when-calculated
  Scenario: The calculation is due by 11:00 Prague time, on current values
    Values are those of the time of calculation, and not of that day's close or the day before.
    In winter the deadline is 10:00 UTC.

    When the duties for Tuesday 3 March 2026 are determined
    Then values are taken as of the time of calculation on Tuesday 3 March 2026
    And the calculation is due by 10:00 UTC on Tuesday 3 March 2026

  @id:eleven-in-summer @limb:calculate-by-eleven @limb:values-when-calculated
  Scenario: The deadline follows Prague's summer time
    Prague's clocks went forward on Sunday 29 March, so 11:00 there is 09:00 UTC.

    When the duties for Monday 30 March 2026 are determined
    Then values are taken as of the time of calculation on Monday 30 March 2026
    And the calculation is due by 09:00 UTC on Monday 30 March 2026

  @id:positive-own-figure @limb:sign @limb:designated-agent
  Scenario: A positive figure means that the agent is the Recipient
    Party B is the only Valuation Agent, so its figure of plus 600,000 stands and Party A's is
    disregarded.

    Given the parties have designated Party B as Valuation Agent
    And Party A calculates its own figure as CZK -200,000
    And Party B calculates its own figure as CZK 600,000
    When the two figures are compared
    Then the Net Exposure is CZK 600,000 in favour of Party B
    And Party A must transfer CZK 600,000 to Party B

  @id:negative-own-figure @limb:sign @limb:designated-agent
  Scenario: A negative figure means that the agent is the Provider
    Party A is the only Valuation Agent. Its figure of minus 400,000 stands, and means that it
    must provide that amount.

    Given the parties have designated Party A as Valuation Agent
    And Party A calculates its own figure as CZK -400,000
    And Party B calculates its own figure as CZK 1,000,000
    When the two figures are compared
    Then the Net Exposure is CZK 400,000 in favour of Party B
    And Party A must transfer CZK 400,000 to Party B

  @id:derivatives-converted @limb:conversion
  Scenario: Each derivative is converted at its own currency's rate
    EUR 200,000 at 25 is 5,000,000 for Party A. USD 100,000 at 22 is 2,200,000 for Party B. The
    difference is 2,800,000.

    Given EUR 1 is worth CZK 25
    And USD 1 is worth CZK 22
    And a derivative worth EUR 200,000 to Party A
    And a derivative worth USD 100,000 to Party B
    When margin is calculated
    Then the Net Exposure is CZK 2,800,000 in favour of Party A
    And Party B must transfer CZK 2,800,000 to Party A

  @id:repo-legs-converted @limb:conversion
  Scenario: The two legs of a repo are converted separately
    The Repurchase Price of EUR 400,000 at 25 and 102% is 10,200,000. The bonds are worth USD
    450,000, which at 22 is 9,900,000.

    Given EUR 1 is worth CZK 25
    And USD 1 is worth CZK 22
    And "Vltava bond" is priced at USD 90 per 100
    And a repo in which Party B sold 500,000 of "Vltava bond" with a Repurchase Price of EUR 400,000
    And its Margin Ratio is 102%
    When margin is calculated
    Then the Net Exposure is CZK 300,000 in favour of Party A
    And Party B must transfer CZK 300,000 to Party A

  @id:loan-converted @limb:conversion
  Scenario: Securities lent are converted from the currency of their price
    10,000 shares at EUR 40 are EUR 400,000, or 10,000,000. At 105% that is 10,500,000.

    Given EUR 1 is worth CZK 25
    And "Morava share" is priced at EUR 40
    And a securities loan in which Party A borrowed 10,000 of "Morava share"
    And its Margin Ratio is 105%
    When margin is calculated
    Then the Net Exposure is CZK 10,500,000 in favour of Party B
    And Party A must transfer CZK 10,500,000 to Party B

  @id:euro-base-currency @limb:conversion
  Scenario: Koruna is converted where the Base Currency is the euro
    CZK 5,000,000 at 0.04 is EUR 200,000. Margin of EUR 50,000 leaves EUR 150,000.

    Given an agreement in EUR
    And CZK 1 is worth EUR 0.04
    And a derivative worth CZK 5,000,000 to Party B
    And Party B holds EUR 50,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is EUR 150,000 in favour of Party B
    And Party A must transfer EUR 150,000 to Party B

  @id:price-and-rate-not-rounded @limb:conversion
  Scenario: Prices and exchange rates are used in full
    10,000,000 nominal at 99.1234 per 100 is EUR 9,912,340. At 25.315 that is 250,930,887.10.
    Rounding the price or the rate first would move it by thousands.

    Given EUR 1 is worth CZK 25.315
    And "Vltava bond" is priced at EUR 99.1234 per 100
    And a securities loan in which Party B borrowed 10,000,000 of "Vltava bond"
    And its Margin Ratio is 100%
    When margin is calculated
    Then the Net Exposure is CZK 250,930,887.10 in favour of Party A
    And Party B must transfer CZK 250,930,887.10 to Party A

  @id:yen-rounded-once @limb:conversion
  Scenario: In a currency with no minor unit, only the total is rounded
    Each derivative is JPY 154,015.4, and five make exactly JPY 770,077. Rounding each one first
    would lose 2 yen.

    Given an agreement in JPY
    And USD 1 is worth JPY 154
    And a derivative worth USD 1,000.10 to Party A
    And a derivative worth USD 1,000.10 to Party A
    And a derivative worth USD 1,000.10 to Party A
    And a derivative worth USD 1,000.10 to Party A
    And a derivative worth USD 1,000.10 to Party A
    When margin is calculated
    Then the Net Exposure is JPY 770,077 in favour of Party A
    And Party B must transfer JPY 770,077 to Party A

  @id:very-large-figures @limb:conversion
  Scenario: Very large figures keep their last minor unit
    The derivative is ahead of the Margin by IDR 1,000,000.06. Each figure has 15 digits, which is
    as many as a system is asked to keep. One that keeps only nine or ten loses the answer.

    Given an agreement in IDR
    And a derivative worth IDR 9,000,000,000,000.07 to Party A
    And Party A holds IDR 8,999,999,000,000.01 in cash as Margin
    When margin is calculated
    Then the Net Exposure is IDR 1,000,000.06 in favour of Party A
    And Party B must transfer IDR 1,000,000.06 to Party A

  @id:missing-exchange-rate @limb:conversion
  Scenario: There is no answer without an exchange rate that is needed
    The derivative is in dollars, and only the euro has a rate. A system must not assume one.

    Given EUR 1 is worth CZK 25
    And a derivative worth USD 100,000 to Party A
    When margin is calculated
    Then no answer can be given

  @id:small-rate-not-rounded @limb:conversion
  Scenario: A rate that is quoted per 100 units keeps all its decimal places
    At CZK 14.237 for 100 yen, JPY 100,000,000 is CZK 14,237,000. A rate of 0.1424 for one yen would
    overstate it by 3,000.

    Given JPY 1 is worth CZK 0.14237
    And a derivative worth JPY 100,000,000 to Party B
    When margin is calculated
    Then the Net Exposure is CZK 14,237,000 in favour of Party B
    And Party A must transfer CZK 14,237,000 to Party B

  @id:forint-price-and-rate @limb:conversion
  Scenario: A price and a rate with many decimal places are both used in full
    100,000,000 nominal at 98.76543 per 100 is HUF 98,765,430. At 0.06255 that is 6,177,777.6465.
    Only that last figure is rounded.

    Given HUF 1 is worth CZK 0.06255
    And "Danube bond" is priced at HUF 98.76543 per 100
    And a securities loan in which Party A borrowed 100,000,000 of "Danube bond"
    And its Margin Ratio is 100%
    When margin is calculated
    Then the Net Exposure is CZK 6,177,777.65 in favour of Party B
    And Party A must transfer CZK 6,177,777.65 to Party B

  @id:dinar-base @limb:conversion
  Scenario: A Base Currency with three decimal places keeps all three
    The Kuwaiti dinar has 1,000 fils. 250,000.375 less the 100,000.120 held is 150,000.255.

    Given an agreement in KWD
    And a derivative worth KWD 250,000.375 to Party A
    And Party A holds KWD 100,000.120 in cash as Margin
    When margin is calculated
    Then the Net Exposure is KWD 150,000.255 in favour of Party A
    And Party B must transfer KWD 150,000.255 to Party A

  @id:margin-items-not-rounded @limb:conversion @limb:margin-claims
  Scenario: Items of Margin are added up before any rounding
    Each of five bonds is worth EUR 1,000.16, or CZK 25,029.004 at 25.025. Together they cover
    125,145.02 of the 200,000. Rounding each bond would lose the 0.02.

    Given "Rhine bond" is eligible
    And "Rhine bond" is priced at EUR 1,000.16
    And EUR 1 is worth CZK 25.025
    And a derivative worth CZK 200,000 to Party A
    And Party A holds 1 of "Rhine bond" as Margin
    And Party A holds 1 of "Rhine bond" as Margin
    And Party A holds 1 of "Rhine bond" as Margin
    And Party A holds 1 of "Rhine bond" as Margin
    And Party A holds 1 of "Rhine bond" as Margin
    When margin is calculated
    Then the Net Exposure is CZK 74,854.98 in favour of Party A
    And Party B must transfer CZK 74,854.98 to Party A

  @id:missing-rate-for-margin @limb:conversion
  Scenario: There is no answer without a rate for the currency of the Margin
    The dollars held are eligible and must be converted, but no rate for them is given.

    Given cash in USD is eligible
    And a derivative worth CZK 1,000,000 to Party A
    And Party A holds USD 10,000 in cash as Margin
    When margin is calculated
    Then no answer can be given
