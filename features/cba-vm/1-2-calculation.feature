@clause:1(2)
Feature: Calculation
  The Valuation Agent calculates by 11:00 in Prague, on the previous Business Day's values,
  and in the Base Currency.

  Background:
    Given an agreement in CZK
    And Business Days follow the CZ calendar

  @id:recipient-a-calculates @limb:default-agent @limb:calculate-by-eleven @limb:previous-day-values
  Scenario: With nobody designated, Party A calculates when it is the Recipient
    Party B has no duty to calculate. Tuesday's figure is due by 11:00 and rests on Monday's values.

    Given the exposure is in favour of Party A
    When the duties for Tuesday 3 March 2026 are determined
    Then the Valuation Agent is Party A
    And the calculation is due by 11:00 Prague time on Tuesday 3 March 2026
    And values are taken as of the end of the day on Monday 2 March 2026

  @id:recipient-b-calculates @limb:default-agent
  Scenario: With nobody designated, Party B calculates when it is the Recipient
    The role follows the exposure from one party to the other.

    Given the exposure is in favour of Party B
    When the duties for Tuesday 3 March 2026 are determined
    Then the Valuation Agent is Party B

  @id:designated @limb:designated-agent
  Scenario Outline: A designation of <agents> prevails where <recipient> is the Recipient
    <why>

    Given the parties have designated <agents> as Valuation Agent
    And the exposure is in favour of <recipient>
    When the duties for Tuesday 3 March 2026 are determined
    Then the Valuation Agent is <agents>

    Examples:
      | case        | agents              | recipient | why                                                 |
      | party-a     | Party A             | Party B   | Party A calculates although it is the Provider.     |
      | party-b     | Party B             | Party A   | Party B calculates although it is the Provider.     |
      | third-party | a third party       | Party A   | An outside agent relieves both parties of the task. |
      | both        | Party A and Party B | Party B   | The parties may designate more than one agent.      |

  @id:summer-deadline @limb:calculate-by-eleven
  Scenario: The deadline follows Prague's summer time
    In July, 11:00 in Prague is 09:00 UTC.

    Given the exposure is in favour of Party B
    When the duties for Wednesday 15 July 2026 are determined
    Then the calculation is due by 09:00 UTC on Wednesday 15 July 2026

  @id:values-as-of @limb:previous-day-values
  Scenario Outline: The figure for <day> rests on values from <previous>
    <why>

    Given the exposure is in favour of Party A
    When the duties for <day> are determined
    Then values are taken as of the end of the day on <previous>
    And the calculation is due by 11:00 Prague time on <day>

    Examples:
      | case          | day                      | previous                   | why                                                  |
      | weekend       | Monday 9 March 2026      | Friday 6 March 2026        | The last Business Day before a Monday is the Friday. |
      | easter        | Tuesday 7 April 2026     | Thursday 2 April 2026      | Good Friday and Easter Monday are both closed.       |
      | czech-holiday | Thursday 29 October 2026 | Tuesday 27 October 2026    | 28 October is a Czech holiday.                       |
      | new-year      | Friday 2 January 2026    | Wednesday 31 December 2025 | New Year's Day is closed, but its eve is open.       |

  @id:chosen-moment @limb:other-moment
  Scenario: The agent may take the previous day's values at a more suitable moment
    Party A has settled on 16:00. Tuesday's figure then rests on the values at 16:00 on Monday,
    and is still due by 11:00.

    Given the exposure is in favour of Party A
    And the Valuation Agent has found 16:00 to be a more suitable moment for values
    When the duties for Tuesday 3 March 2026 are determined
    Then values are taken as of the chosen time on Monday 2 March 2026
    And the calculation is due by 11:00 Prague time on Tuesday 3 March 2026

  @id:chosen-moment-before-weekend @limb:other-moment
  Scenario: The chosen moment is always one of the previous Business Day
    Party B has settled on 09:00. Although that hour comes before Monday's calculation, Monday's
    figure rests on the values at 09:00 on Friday.

    Given the exposure is in favour of Party B
    And the Valuation Agent has found 09:00 to be a more suitable moment for values
    When the duties for Monday 9 March 2026 are determined
    Then values are taken as of the chosen time on Friday 6 March 2026

  @id:sign-of-own-figure @limb:sign @limb:designated-agent
  Scenario: A sole agent's positive figure makes it the Recipient
    Party B alone is designated, so its 900,000 stands. Party A's own view of 500,000 is not averaged in.

    Given the parties have designated Party B as Valuation Agent
    And Party A calculates its own figure as CZK -500,000
    And Party B calculates its own figure as CZK 900,000
    When the two figures are compared
    Then the Net Exposure VM is CZK 900,000 in favour of Party B
    And Party A must transfer CZK 900,000 to Party B

  @id:negative-own-figure @limb:sign @limb:designated-agent
  Scenario: A sole agent's negative figure makes it the Provider
    Party A alone is designated, and its figure of minus 500,000 means that it owes 500,000.

    Given the parties have designated Party A as Valuation Agent
    And Party A calculates its own figure as CZK -500,000
    And Party B calculates its own figure as CZK 900,000
    When the two figures are compared
    Then the Net Exposure VM is CZK 500,000 in favour of Party B
    And Party A must transfer CZK 500,000 to Party B

  @id:foreign-derivatives @limb:conversion @limb:base-currency
  Scenario: Each derivative is converted at its own currency's rate
    EUR 200,000 is 5,000,000 and USD 100,000 is 2,000,000, so the balance is 3,000,000.

    Given EUR 1 is worth CZK 25
    And USD 1 is worth CZK 20
    And a derivative worth EUR 200,000 to Party A
    And a derivative worth USD 100,000 to Party B
    When margin is calculated
    Then the Net Exposure VM is CZK 3,000,000 in favour of Party A
    And Party B must transfer CZK 3,000,000 to Party A

  @id:foreign-cash @limb:conversion @limb:cash-value
  Scenario: Foreign cash is converted together with its unpaid interest
    EUR 100,000 and EUR 400 of interest make 2,510,000 at 25, which leaves 490,000.

    Given cash in EUR is eligible
    And EUR 1 is worth CZK 25
    And a derivative worth CZK 3,000,000 to Party B
    And Party B holds EUR 100,000 in cash as Margin
    And interest of EUR 400 has accrued on it and is unpaid
    When margin is calculated
    Then the Net Exposure VM is CZK 490,000 in favour of Party B
    And Party A must transfer CZK 490,000 to Party B

  @id:foreign-securities @limb:conversion
  Scenario: A foreign price and a foreign Distribution are converted
    The bonds are worth EUR 98,000 and the coupon is EUR 2,000. Together they make 2,500,000, which leaves 1,500,000.

    Given "Bund 2030" is eligible
    And "Bund 2030" is priced at EUR 98 per 100
    And EUR 1 is worth CZK 25
    And a derivative worth CZK 4,000,000 to Party A
    And Party A holds 100,000 of "Bund 2030" as Margin
    And a Distribution of EUR 2,000 on it has not been passed on
    When margin is calculated
    Then the Net Exposure VM is CZK 1,500,000 in favour of Party A
    And Party B must transfer CZK 1,500,000 to Party A

  @id:rate-not-rounded @limb:conversion
  Scenario: An exchange rate is used to its last decimal place
    JPY 100,000,000 at 0.134567 is 13,456,700.

    Given JPY 1 is worth CZK 0.134567
    And a derivative worth JPY 100,000,000 to Party B
    When margin is calculated
    Then the Net Exposure VM is CZK 13,456,700 in favour of Party B
    And Party A must transfer CZK 13,456,700 to Party B

  @id:items-not-rounded @limb:conversion
  Scenario: Converted amounts are added before any rounding
    Each derivative converts to 25,004.004 and the five to 125,020.02. Rounding each would lose two hellers.

    Given EUR 1 is worth CZK 25.004004
    And a derivative worth EUR 1,000 to Party A
    And a derivative worth EUR 1,000 to Party A
    And a derivative worth EUR 1,000 to Party A
    And a derivative worth EUR 1,000 to Party A
    And a derivative worth EUR 1,000 to Party A
    When margin is calculated
    Then the Net Exposure VM is CZK 125,020.02 in favour of Party A
    And Party B must transfer CZK 125,020.02 to Party A

  @id:missing-rate @limb:conversion
  Scenario: A foreign derivative cannot be valued without an exchange rate
    No rate for the euro is given, and none may be assumed.

    Given a derivative worth EUR 200,000 to Party A
    When margin is calculated
    Then no answer can be given

  @id:missing-rate-for-margin @limb:conversion
  Scenario: Foreign Margin cannot be valued without an exchange rate
    The dollars are eligible, so they must be counted, but no rate is given for them.

    Given cash in USD is eligible
    And a derivative worth CZK 3,000,000 to Party B
    And Party B holds USD 100,000 in cash as Margin
    When margin is calculated
    Then no answer can be given
