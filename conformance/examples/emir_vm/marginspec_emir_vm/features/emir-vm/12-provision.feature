@clause:12
Feature: Provision of variation margin

  Background:
    Given an agreement in EUR
    And Business Days follow the TARGET calendar

  @id:same-day @limb:same-day
  Scenario Outline: Margin called on Monday at <time> is due on Monday
    The Article has no cut-off, so a late call gains no time.

    When a call is received at <time> Brussels time on Monday 2 March 2026
    Then the transfer is due by Monday 2 March 2026

    Examples:
      | case      | time  |
      | morning   | 09:00 |
      | afternoon | 15:00 |

  @id:closed-day @limb:same-day
  Scenario: A call on Saturday is due on Monday
    Monday is the next calculation date.

    When a call is received at 10:00 Brussels time on Saturday 7 March 2026
    Then the transfer is due by Monday 9 March 2026

  @id:two-days @limb:two-days
  Scenario Outline: With the longer period, margin calculated on <day> is due on <due>
    Two business days are counted from the calculation date. TARGET is closed on Good Friday and Easter Monday.

    Given the conditions for two business days are met
    When a call is received at 10:00 Brussels time on <day>
    Then the transfer is due by <due>

    Examples:
      | case   | day                   | due                    |
      | monday | Monday 2 March 2026   | Wednesday 4 March 2026 |
      | easter | Thursday 2 April 2026 | Wednesday 8 April 2026 |

  @id:undisputed-part @limb:undisputed
  Scenario: The undisputed part is due when the whole would have been
    Party A asks for 1,000,000, and Party B accepts 600,000 of it.

    Given the Valuation Agent puts the exposure at EUR 1,000,000 in favour of Party A
    And the disputing party puts it at EUR 600,000 in favour of Party A
    And the Due Date is Monday 2 March 2026
    When the dispute is worked through
    Then Party B must transfer an undisputed EUR 600,000 to Party A by Monday 2 March 2026

  @id:all-disputed @limb:undisputed
  Scenario: Nothing is undisputed where each party claims from the other
    There is no amount that both accept.

    Given the Valuation Agent puts the exposure at EUR 1,000,000 in favour of Party A
    And the disputing party puts it at EUR 200,000 in favour of Party B
    When the dispute is worked through
    Then no undisputed amount is due

  @id:undisputed-below-minimum @limb:undisputed @reading:undisputed-minimum
  Scenario: An undisputed part that is below the minimum
    The call for 1,000,000 passes the minimum of 250,000, but the 200,000 that is accepted does not.

    Given a Minimum Transfer Amount of EUR 250,000
    And the Valuation Agent puts the exposure at EUR 1,000,000 in favour of Party B
    And the disputing party puts it at EUR 200,000 in favour of Party B
    When the dispute is worked through
    Then on the "applies" reading, no undisputed amount is due
    But on the "waived" reading, Party A must transfer an undisputed EUR 200,000 to Party B
