@clause:5
Feature: Disputes: the timetable
  The objection is due on the Due Date, consultation ends on the next Business Day, and the
  recalculation is notified on the one after that.

  Background:
    Given an agreement in EUR
    And Business Days follow the TARGET calendar

  @id:timetable @limb:objection @limb:resolution-time @limb:results-deadline
  Scenario Outline: The timetable from a Due Date <when>
    An objection on the Due Date is in time. The two deadlines fall at 14:00 in Brussels on the
    next two Business Days, <why>.

    Given the Due Date is <due>
    And the dispute is notified during business hours on <due>
    And the Valuation Agent puts the exposure at EUR 1,000,000 in favour of Party A
    And the disputing party puts it at EUR 600,000 in favour of Party A
    When the dispute is worked through
    Then the objection is in time
    And Party B must transfer an undisputed EUR 600,000 to Party A by <due>
    And the Resolution Time is 14:00 Brussels time on <first>
    And the recalculation must be notified by 14:00 Brussels time on <second>

    Examples:
      | case          | when                     | due                    | first                | second                 | why                        |
      | monday        | on a Monday              | Monday 2 March 2026    | Tuesday 3 March 2026 | Wednesday 4 March 2026 | with no closed day between |
      | clocks-change | before the clocks change | Thursday 26 March 2026 | Friday 27 March 2026 | Monday 30 March 2026   | the second in summer time  |
      | easter        | before Easter            | Thursday 2 April 2026  | Tuesday 7 April 2026 | Wednesday 8 April 2026 | after four closed days     |

  @id:early-objection @limb:objection
  Scenario: An objection before the Due Date is in time
    The timetable still runs from the Due Date, and not from the objection.

    Given the Due Date is Tuesday 3 March 2026
    And the dispute is notified during business hours on Monday 2 March 2026
    And the Valuation Agent puts the exposure at EUR 1,000,000 in favour of Party B
    And the disputing party puts it at EUR 600,000 in favour of Party B
    When the dispute is worked through
    Then the objection is in time
    And Party A must transfer an undisputed EUR 600,000 to Party B by Tuesday 3 March 2026
    And the Resolution Time is 14:00 Brussels time on Wednesday 4 March 2026
    And the recalculation must be notified by 14:00 Brussels time on Thursday 5 March 2026

  @id:addressees-with-party-as-agent @limb:dispute-addressees
  Scenario: One notice is enough where the other party is the Valuation Agent
    Party A made the calculation, so Party B's objection goes to it alone. Party A then tells Party
    B the result of the recalculation.

    Given the parties have designated Party A as Valuation Agent
    And the Due Date is Monday 2 March 2026
    And Party B is the disputing party
    And the dispute is notified during business hours on Monday 2 March 2026
    And the Valuation Agent puts the exposure at EUR 1,000,000 in favour of Party A
    And the disputing party puts it at EUR 600,000 in favour of Party A
    When the dispute is worked through
    Then the dispute must be notified to Party A
    And the results must be notified to Party B

  @id:addressees-with-outside-agent @limb:dispute-addressees
  Scenario: An objection goes both to an outside agent and to the other party
    Party A has to tell the agent and Party B. The agent then gives the result to both parties.

    Given the parties have designated a third party as Valuation Agent
    And the Due Date is Monday 2 March 2026
    And Party A is the disputing party
    And the dispute is notified during business hours on Monday 2 March 2026
    And the Valuation Agent puts the exposure at EUR 1,000,000 in favour of Party B
    And the disputing party puts it at EUR 600,000 in favour of Party B
    When the dispute is worked through
    Then the dispute must be notified to a third party and Party B
    And the results must be notified to Party A and Party B

  @id:agreed-resolution-time @limb:resolution-time @limb:results-deadline @limb:consultation
  Scenario: An agreed Resolution Time does not move the second deadline
    Consultation runs until 16:30, but the result is still due at 14:00 on the day after.

    Given a Resolution Time of 16:30 Brussels time
    And the Due Date is Monday 2 March 2026
    And the dispute is notified during business hours on Monday 2 March 2026
    And the Valuation Agent puts the exposure at EUR 1,000,000 in favour of Party B
    And the disputing party puts it at EUR 600,000 in favour of Party B
    When the dispute is worked through
    Then the Resolution Time is 16:30 Brussels time on Tuesday 3 March 2026
    And the recalculation must be notified by 14:00 Brussels time on Wednesday 4 March 2026

  @id:settled-in-time @limb:consultation @limb:resolution-time
  Scenario Outline: A settlement at <time> is in time
    It comes <why>, so the agreed 750,000 stands and the quotation is not used.

    Given the Due Date is Monday 2 March 2026
    And the dispute is notified during business hours on Monday 2 March 2026
    And the Valuation Agent puts the exposure at EUR 1,000,000 in favour of Party A
    And the disputing party puts it at EUR 600,000 in favour of Party A
    And the parties agree on EUR 750,000 in favour of Party A at <time> on Tuesday 3 March 2026
    And a reference bank's quotation puts it at EUR 900,000 in favour of Party A
    When the dispute is worked through
    Then there is no recalculation
    And the final exposure is EUR 750,000 in favour of Party A
    And Party B must then transfer EUR 150,000 to Party A

    Examples:
      | case          | time                   | why                                 |
      | second-before | 13:59:59 Brussels time | a second before the Resolution Time |
      | exactly       | 14:00:00 Brussels time | at the Resolution Time itself       |

  @id:settled-too-late @limb:consultation @limb:resolution-time @open:late-settlement
  Scenario Outline: The reference takes a settlement at <time> as too late
    It comes <why>, so the reference goes by the quotation of 900,000. The
    parties are free to agree later, so a system that takes their 750,000 is not failed.

    Given the Due Date is Monday 2 March 2026
    And the dispute is notified during business hours on Monday 2 March 2026
    And the Valuation Agent puts the exposure at EUR 1,000,000 in favour of Party A
    And the disputing party puts it at EUR 600,000 in favour of Party A
    And the parties agree on EUR 750,000 in favour of Party A at <time> on Tuesday 3 March 2026
    And a reference bank's quotation puts it at EUR 900,000 in favour of Party A
    When the dispute is worked through
    Then the recalculation must be notified by 14:00 Brussels time on Wednesday 4 March 2026
    And the final exposure is EUR 900,000 in favour of Party A
    And Party B must then transfer EUR 300,000 to Party A

    Examples:
      | case         | time                   | why                                |
      | second-after | 14:00:01 Brussels time | a second after the Resolution Time |
      | london       | 13:30 London time      | at 14:30 in Brussels               |

  @id:settled-by-agreed-time @limb:consultation @limb:resolution-time
  Scenario: A later Resolution Time leaves longer to settle
    15:00 would be too late by default, but the parties have until 16:30.

    Given a Resolution Time of 16:30 Brussels time
    And the Due Date is Monday 2 March 2026
    And the dispute is notified during business hours on Monday 2 March 2026
    And the Valuation Agent puts the exposure at EUR 1,000,000 in favour of Party B
    And the disputing party puts it at EUR 600,000 in favour of Party B
    And the parties agree on EUR 750,000 in favour of Party B at 15:00 Brussels time on Tuesday 3 March 2026
    When the dispute is worked through
    Then there is no recalculation
    And the final exposure is EUR 750,000 in favour of Party B
    And Party A must then transfer EUR 150,000 to Party B

  @id:late-objection-by-b @limb:objection @reading:late-objection
  Scenario: Party B objects a day late
    Either the whole 1,000,000 was due on Monday, or only the accepted 600,000 was and the
    quotation adds 200,000.

    Given the Due Date is Monday 2 March 2026
    And the dispute is notified during business hours on Tuesday 3 March 2026
    And the Valuation Agent puts the exposure at EUR 1,000,000 in favour of Party A
    And the disputing party puts it at EUR 600,000 in favour of Party A
    And a reference bank's quotation puts it at EUR 800,000 in favour of Party A
    When the dispute is worked through
    Then the objection is not in time
    And on the "call-stands" reading, Party B must transfer an undisputed EUR 1,000,000 to Party A by Monday 2 March 2026
    And on the "call-stands" reading, there is no consultation
    And on the "call-stands" reading, there is no recalculation
    And on the "call-stands" reading, the final exposure is EUR 1,000,000 in favour of Party A
    And on the "call-stands" reading, nothing further is due
    But on the "still-heard" reading, Party B must transfer an undisputed EUR 600,000 to Party A by Monday 2 March 2026
    And on the "still-heard" reading, the Resolution Time is 14:00 Brussels time on Tuesday 3 March 2026
    And on the "still-heard" reading, the recalculation must be notified by 14:00 Brussels time on Wednesday 4 March 2026
    And on the "still-heard" reading, the final exposure is EUR 800,000 in favour of Party A
    And on the "still-heard" reading, Party B must then transfer EUR 200,000 to Party A

  @id:late-objection-by-a @limb:objection @reading:late-objection
  Scenario: Party A disputes the whole call after the weekend
    The transfer was due on Friday. Either all 500,000 stands, or the quotation brings it down to
    300,000.

    Given the Due Date is Friday 6 March 2026
    And the dispute is notified during business hours on Monday 9 March 2026
    And the Valuation Agent puts the exposure at EUR 500,000 in favour of Party B
    And the disputing party puts it at zero
    And a reference bank's quotation puts it at EUR 300,000 in favour of Party B
    When the dispute is worked through
    Then the objection is not in time
    And on the "call-stands" reading, Party A must transfer an undisputed EUR 500,000 to Party B by Friday 6 March 2026
    And on the "call-stands" reading, the final exposure is EUR 500,000 in favour of Party B
    And on the "call-stands" reading, nothing further is due
    But on the "still-heard" reading, no undisputed amount is due
    And on the "still-heard" reading, the final exposure is EUR 300,000 in favour of Party B
    And on the "still-heard" reading, Party A must then transfer EUR 300,000 to Party B

  @id:late-objection-with-threshold @limb:objection @reading:late-objection
  Scenario: A call that stands is still only for the excess over the threshold
    Party B denies the whole exposure a day late. Either the call stands, at 1,000,000 less Party
    A's threshold of 200,000, or the objection is heard and nothing is undisputed.

    Given an Exposure Threshold of EUR 200,000 for Party A
    And the Due Date is Monday 2 March 2026
    And the dispute is notified during business hours on Tuesday 3 March 2026
    And the Valuation Agent puts the exposure at EUR 1,000,000 in favour of Party A
    And the disputing party puts it at zero
    When the dispute is worked through
    Then the objection is not in time
    And on the "call-stands" reading, Party B must transfer an undisputed EUR 800,000 to Party A by Monday 2 March 2026
    And on the "call-stands" reading, nothing further is due
    But on the "still-heard" reading, no undisputed amount is due
