@clause:9
Feature: Frequency of calculation

  Background:
    Given an agreement in EUR
    And Business Days follow the TARGET calendar

  @id:each-business-day @limb:daily
  Scenario Outline: Both parties calculate on <day>
    The figure looks back to the business day before, past any weekend or holiday.

    When the duties for <day> are determined
    Then that day is a Valuation Date
    And the Valuation Agents are Party A and Party B
    And values are taken as of the close of business on <before>

    Examples:
      | case         | day                  | before                  |
      | tuesday      | Tuesday 3 March 2026 | Monday 2 March 2026     |
      | monday       | Monday 2 March 2026  | Friday 27 February 2026 |
      | after-easter | Tuesday 7 April 2026 | Thursday 2 April 2026   |

  @id:agreed-holiday @limb:daily
  Scenario: Nothing is calculated on a day that the parties treat as a holiday
    TARGET is open on that Tuesday, but it is no business day for these parties.

    Given the parties also treat 3 March 2026 as a holiday
    When the duties for Tuesday 3 March 2026 are determined
    Then that day is not a Valuation Date

  @id:same-zone @limb:previous-day
  Scenario Outline: In one time zone, a contract made at <time> on <day> <verdict> on Tuesday
    Tuesday's figure is for Monday's netting set. The old contract gives 500,000, and the new one 200,000 more.

    Given the Valuation Date is Tuesday 3 March 2026
    And Party A is located in the time zone "Europe/Paris"
    And Party B is located in the time zone "Europe/Prague"
    And a derivative worth EUR 500,000 to Party A
    And a derivative worth EUR 200,000 to Party A
    And it was entered into at <time> Brussels time on <day> <date>
    When margin is calculated
    Then Party B must transfer EUR <due> to Party A

    Examples:
      | case     | time  | day     | date         | verdict        | due     |
      | evening  | 19:00 | Monday  | 2 March 2026 | counts         | 700,000 |
      | same-day | 08:00 | Tuesday | 3 March 2026 | does not count | 500,000 |

  @id:other-zones @limb:four-pm
  Scenario Outline: With Party B in <place>, a contract made on Monday at <time> in Brussels <verdict>
    Party A is in Brussels, which reaches 16:00 before New York does. Tokyo reaches it at 08:00 Brussels time.

    Given the Valuation Date is Tuesday 3 March 2026
    And Party B is located in the time zone "<zone>"
    And a derivative worth EUR 500,000 to Party A
    And a derivative worth EUR 200,000 to Party A
    And it was entered into at <time> Brussels time on Monday 2 March 2026
    When margin is calculated
    Then Party B must transfer EUR <due> to Party A

    Examples:
      | case        | place    | zone             | time     | verdict        | due     |
      | west-before | New York | America/New_York | 15:59:59 | counts         | 700,000 |
      | west-at     | New York | America/New_York | 16:00:00 | does not count | 500,000 |
      | east-before | Tokyo    | Asia/Tokyo       | 07:59:59 | counts         | 700,000 |
      | east-after  | Tokyo    | Asia/Tokyo       | 09:00:00 | does not count | 500,000 |
