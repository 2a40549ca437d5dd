@clause:1(3)
Feature: Valuation Date
  Every Business Day is a Valuation Date, and no other day is.

  Background:
    Given an agreement in CZK
    And the exposure is in favour of Party A

  @id:valuation-date @limb:valuation-date
  Scenario Outline: On the <calendar> calendar, <day> <is> a Valuation Date
    <why>

    Given Business Days follow the <calendar> calendar
    When the duties for <day> are determined
    Then that day <is> a Valuation Date

    Examples:
      | case           | calendar | day                      | is     | why                                               |
      | weekday        | CZ       | Wednesday 4 March 2026   | is     | An ordinary weekday is a Business Day.            |
      | saturday       | CZ       | Saturday 7 March 2026    | is not | A Saturday is never a Business Day.               |
      | czech-holiday  | CZ       | Tuesday 17 November 2026 | is not | 17 November is a Czech holiday.                   |
      | open-in-target | TARGET   | Tuesday 17 November 2026 | is     | The parties chose TARGET, which is open that day. |

  @id:agreed-holiday @limb:valuation-date
  Scenario: An agreed holiday is not a Valuation Date
    New Year's Eve is open in the Czech calendar, but these parties have closed it.

    Given Business Days follow the CZ calendar
    And the parties also treat Thursday 31 December 2026 as a holiday
    When the duties for Thursday 31 December 2026 are determined
    Then that day is not a Valuation Date
    And the figure must be notified to nobody
    And no time is set for the calculation
