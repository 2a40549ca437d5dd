@clause:1(1)
Feature: Margin from day to day
  Each story follows one agreement over several days. Every step is a complete question, with the
  position stated afresh.

  Background:
    Given an agreement in EUR
    And Business Days follow the TARGET calendar

  @id:story-swap @limb:right-to-call @limb:cash-or-securities
  Scenario: A swap gains, loses and ends
    Party A calls for 1,000,000 on Monday and receives it. On Tuesday the swap is worth 1,300,000,
    so it calls for 300,000 more. On Wednesday the swap is worth 900,000, so 400,000 goes back. On
    Friday both parties have performed, and the last 900,000 is returned.

    Given on Monday 2 March 2026 the position is as follows
    And a derivative worth EUR 1,000,000 to Party A
    When margin is calculated
    Then the Net Exposure is EUR 1,000,000 in favour of Party A
    And Party B must transfer EUR 1,000,000 to Party A

    Given on Tuesday 3 March 2026 the position is as follows
    And a derivative worth EUR 1,300,000 to Party A
    And Party A holds EUR 1,000,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is EUR 300,000 in favour of Party A
    And Party B must transfer EUR 300,000 to Party A

    Given on Wednesday 4 March 2026 the position is as follows
    And a derivative worth EUR 900,000 to Party A
    And Party A holds EUR 1,300,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is EUR 400,000 in favour of Party B
    And Party A must transfer EUR 400,000 to Party B

    Given on Friday 6 March 2026 the position is as follows
    And Party A holds EUR 900,000 in cash as Margin for the derivatives
    And Party A has performed all its obligations
    And Party B has performed all its obligations
    When the rights to a return are determined
    Then Party A must return to Party B all Margin held, worth EUR 900,000

  @id:story-repo @limb:right-to-call @limb:cover-after-percentage
  Scenario: A repo's bonds fall and recover
    Party A has sold bonds to Party B under a repo. At 95 they count for 9,500,000 × 98% =
    9,310,000 against a price of 9,800,000, so Party B calls for 490,000. The call arrives on
    Friday evening and is met on Monday with other bonds, worth 500,000 and counting at 98%. By
    Tuesday the repo's bonds are back at 100, and the 490,000 is surplus.

    Given "OAT 2032" is eligible at a Valuation Percentage of 98%
    And on Friday 6 March 2026 the position is as follows
    And "Bund 2030" is priced at EUR 95 per 100
    And a repo in which Party A sold 10,000,000 of "Bund 2030" with a Repurchase Price of EUR 9,800,000
    And its Haircut is 98%
    When margin is calculated
    Then the Net Exposure is EUR 490,000 in favour of Party B
    And Party A must transfer EUR 490,000 to Party B
    When a call is received at 18:00 Brussels time on Friday 6 March 2026
    Then the transfer must be initiated by Monday 9 March 2026

    Given on Monday 9 March 2026 the position is as follows
    And "OAT 2032" is priced at EUR 100 per 100
    And Party B has called for EUR 490,000
    And the other party offers 500,000 of "OAT 2032"
    When the delivery is checked
    Then it is worth EUR 490,000 after Valuation Percentages
    And the delivery is acceptable

    Given on Tuesday 10 March 2026 the position is as follows
    And "Bund 2030" is priced at EUR 100 per 100
    And "OAT 2032" is priced at EUR 100 per 100
    And a repo in which Party A sold 10,000,000 of "Bund 2030" with a Repurchase Price of EUR 9,800,000
    And its Haircut is 98%
    And Party B holds 500,000 of "OAT 2032" as Margin
    When margin is calculated
    Then the Net Exposure is EUR 490,000 in favour of Party A
    And Party B must transfer EUR 490,000 to Party A

  @id:story-roles-reverse @limb:right-to-call @limb:earlier-margin-first
  Scenario: The parties change roles
    Party B holds 400,000 when the swap swings to 200,000 in Party A's favour. Party A calls for
    600,000. Party B repays the 400,000 and adds bonds worth 200,000, after which nothing is due.

    Given "Bund 2030" is eligible
    And on Monday 9 March 2026 the position is as follows
    And a derivative worth EUR 200,000 to Party A
    And Party B holds EUR 400,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is EUR 600,000 in favour of Party A
    And Party B must transfer EUR 600,000 to Party A

    Given on Tuesday 10 March 2026 the position is as follows
    And "Bund 2030" is priced at EUR 100 per 100
    And Party B holds EUR 400,000 in cash as Margin
    And Party A has called for EUR 600,000
    And the other party offers EUR 400,000 in cash
    And the other party offers 200,000 of "Bund 2030"
    When the delivery is checked
    Then the rule on returning earlier Margin first is kept
    And the delivery is acceptable

    Given on Wednesday 11 March 2026 the position is as follows
    And "Bund 2030" is priced at EUR 100 per 100
    And a derivative worth EUR 200,000 to Party A
    And Party A holds 200,000 of "Bund 2030" as Margin
    When margin is calculated
    Then the Net Exposure is zero
    And no Margin is due
