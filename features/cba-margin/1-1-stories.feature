@clause:1(1)
Feature: Margin over several days
  Each story follows one relationship from a first call onwards. Every step is a complete
  question.

  Background:
    Given an agreement in CZK
    And Business Days follow the CZ calendar

  @id:swap-story @limb:right-to-call @limb:exposure-from-margin
  Scenario: A swap rises, is margined, and falls back
    On Monday Party A calls 4,000,000 in the morning, and it is due on Tuesday. By Wednesday it
    has been paid and the swap has risen by 1,000,000. By Friday Party A holds 5,000,000, the
    swap is worth 2,000,000, and 3,000,000 goes back.

    Given on Monday 2 March 2026 the position is as follows
    And a derivative worth CZK 4,000,000 to Party A
    When margin is calculated
    Then the Net Exposure is CZK 4,000,000 in favour of Party A
    And Party B must transfer CZK 4,000,000 to Party A

    When a call is received at 10:30 Prague time on Monday 2 March 2026
    Then the transfer is due by Tuesday 3 March 2026

    Given on Wednesday 4 March 2026 the position is as follows
    And a derivative worth CZK 5,000,000 to Party A
    And Party A holds CZK 4,000,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is CZK 1,000,000 in favour of Party A
    And Party B must transfer CZK 1,000,000 to Party A

    Given on Friday 6 March 2026 the position is as follows
    And a derivative worth CZK 2,000,000 to Party A
    And Party A holds CZK 5,000,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is CZK 3,000,000 in favour of Party B
    And Party A must transfer CZK 3,000,000 to Party B

  @id:repo-story @limb:right-to-call @limb:cover
  Scenario: A repo's bonds lose value, and the Seller provides other securities
    Party A's debt of 10,000,000 at 102% is 10,200,000. The bonds first cover it, then fall to
    9,300,000. Shares worth 1,000,000 count at 90% and meet the call for 900,000. After the
    bonds recover to 10,000,000, Party B has 700,000 too much.

    Given "Morava share" is eligible at a Valuation Percentage of 90%
    And on Monday 9 March 2026 the position is as follows
    And "Vltava bond" is priced at CZK 10,200
    And a repo in which Party A sold 1,000 of "Vltava bond" with a Repurchase Price of CZK 10,000,000
    And its Margin Ratio is 102%
    When margin is calculated
    Then the Net Exposure is zero
    And no Margin is due

    Given on Tuesday 10 March 2026 the position is as follows
    And "Vltava bond" is priced at CZK 9,300
    And a repo in which Party A sold 1,000 of "Vltava bond" with a Repurchase Price of CZK 10,000,000
    And its Margin Ratio is 102%
    When margin is calculated
    Then the Net Exposure is CZK 900,000 in favour of Party B
    And Party A must transfer CZK 900,000 to Party B

    Given on Wednesday 11 March 2026 the position is as follows
    And "Morava share" is priced at CZK 1,000
    And Party B has called for CZK 900,000
    And the other party offers 1,000 of "Morava share"
    When the delivery is checked
    Then it is worth CZK 900,000 after Valuation Percentages
    And the delivery is acceptable

    Given on Friday 13 March 2026 the position is as follows
    And "Vltava bond" is priced at CZK 10,000
    And "Morava share" is priced at CZK 1,000
    And a repo in which Party A sold 1,000 of "Vltava bond" with a Repurchase Price of CZK 10,000,000
    And its Margin Ratio is 102%
    And Party B holds 1,000 of "Morava share" as Margin
    When margin is calculated
    Then the Net Exposure is CZK 700,000 in favour of Party A
    And Party B must transfer CZK 700,000 to Party A

  @id:loan-story @limb:right-to-call @limb:exposure-from-margin
  Scenario: A securities loan is margined, repriced and closed
    Shares worth 10,000,000 at 105% need 10,500,000. A rise to 12,000,000 takes that to
    12,600,000, so 2,100,000 more is called. Once both parties have performed, all 12,600,000
    goes back.

    Given on Monday 16 March 2026 the position is as follows
    And "Morava share" is priced at CZK 1,000
    And a securities loan in which Party B borrowed 10,000 of "Morava share"
    And its Margin Ratio is 105%
    When margin is calculated
    Then the Net Exposure is CZK 10,500,000 in favour of Party A
    And Party B must transfer CZK 10,500,000 to Party A

    Given on Wednesday 18 March 2026 the position is as follows
    And "Morava share" is priced at CZK 1,200
    And a securities loan in which Party B borrowed 10,000 of "Morava share"
    And its Margin Ratio is 105%
    And Party A holds CZK 10,500,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is CZK 2,100,000 in favour of Party A
    And Party B must transfer CZK 2,100,000 to Party A

    Given on Monday 23 March 2026 the position is as follows
    And Party A holds CZK 12,600,000 in cash as Margin for the securities loans
    And Party A has performed all its obligations
    And Party B has performed all its obligations
    When the rights to a return are determined
    Then Party A must return to Party B all Margin held for the securities loans, worth CZK 12,600,000

  @id:slow-call-story @limb:right-to-call @limb:unmet-call
  Scenario: A second call is made while the first is still on its way
    Party B calls 2,000,000 on Monday afternoon, so it is due on Wednesday. On Tuesday the
    derivative is worth 2,600,000, and only the further 600,000 is called. By Friday both calls
    have been met.

    Given on Monday 23 March 2026 the position is as follows
    And a derivative worth CZK 2,000,000 to Party B
    When margin is calculated
    Then the Net Exposure is CZK 2,000,000 in favour of Party B
    And Party A must transfer CZK 2,000,000 to Party B

    When a call is received at 15:00 Prague time on Monday 23 March 2026
    Then the transfer is due by Wednesday 25 March 2026

    Given on Tuesday 24 March 2026 the position is as follows
    And a derivative worth CZK 2,600,000 to Party B
    And Party B has an unmet call made on an exposure of CZK 2,000,000
    When margin is calculated
    Then the Net Exposure is CZK 600,000 in favour of Party B
    And Party A must transfer CZK 600,000 to Party B

    Given on Friday 27 March 2026 the position is as follows
    And a derivative worth CZK 2,600,000 to Party B
    And Party B holds CZK 2,600,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is zero
    And no Margin is due
