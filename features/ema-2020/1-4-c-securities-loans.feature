@clause:1(4)
Feature: Liabilities under securities loans
  The Borrower is liable for the Loaned Securities times the Margin Ratio, and for any
  Distribution that it has not passed on.

  Background:
    Given an agreement in EUR
    And "Acme shares" is priced at EUR 50

  @id:loan-borrowed-by-b @limb:loaned-securities @limb:agreed-ratio
  Scenario: The Borrower owes the securities times the agreed ratio
    20,000 shares at 50 are worth 1,000,000, which at 105% is 1,050,000.

    Given a securities loan in which Party B borrowed 20,000 of "Acme shares"
    And its Margin Ratio is 105%
    When margin is calculated
    Then the Net Exposure is EUR 1,050,000 in favour of Party A
    And Party B must transfer EUR 1,050,000 to Party A

  @id:loan-borrowed-by-a @limb:loaned-securities @limb:margin-held
  Scenario: The ratio applies to the securities and not to the Margin
    The bonds are worth 1,000,000, which at 102% is 1,020,000. Party B holds 900,000, which leaves
    120,000.

    Given "Bund 2030" is priced at EUR 125 per 100
    And a securities loan in which Party A borrowed 800,000 of "Bund 2030"
    And its Margin Ratio is 102%
    And Party B holds EUR 900,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is EUR 120,000 in favour of Party B
    And Party A must transfer EUR 120,000 to Party B

  @id:loans-both-ways @limb:loaned-securities @limb:net-liabilities
  Scenario: Loans in both directions are netted, each at its own ratio
    Party B owes 1,000,000 × 105% = 1,050,000, and Party A owes 500,000 × 110% = 550,000.

    Given a securities loan in which Party B borrowed 20,000 of "Acme shares"
    And its Margin Ratio is 105%
    And a securities loan in which Party A borrowed 10,000 of "Acme shares"
    And its Margin Ratio is 110%
    When margin is calculated
    Then the Net Exposure is EUR 500,000 in favour of Party A
    And Party B must transfer EUR 500,000 to Party A

  @id:loan-distribution @limb:loan-distributions
  Scenario: The Borrower's unpaid Distribution is added without the ratio
    1,000,000 × 110% + 40,000 = 1,140,000.

    Given a securities loan in which Party B borrowed 20,000 of "Acme shares"
    And its Margin Ratio is 110%
    And a Distribution of EUR 40,000 on it has not been passed on
    When margin is calculated
    Then the Net Exposure is EUR 1,140,000 in favour of Party A
    And Party B must transfer EUR 1,140,000 to Party A

  @id:loan-default-ratio @limb:default-loan-ratio
  Scenario: With no ratio agreed, a loan keeps the cover with which it began
    The ratio is 840,000 ÷ 800,000 = 105%. The shares have risen to 1,000,000, so 1,050,000 is
    owed against the 840,000 held.

    Given a securities loan in which Party B borrowed 20,000 of "Acme shares"
    And it began with Margin of EUR 840,000 after its Valuation Percentage for securities worth EUR 800,000
    And Party A holds EUR 840,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is EUR 210,000 in favour of Party A
    And Party B must transfer EUR 210,000 to Party A

  @id:loan-default-ratio-below-par @limb:default-loan-ratio
  Scenario: The default ratio can be less than 100%
    The ratio is 1,000,000 ÷ 1,250,000 = 80%. The shares have fallen to 1,000,000, so 800,000 is
    owed and 200,000 of the Margin is surplus.

    Given a securities loan in which Party A borrowed 20,000 of "Acme shares"
    And it began with Margin of EUR 1,000,000 after its Valuation Percentage for securities worth EUR 1,250,000
    And Party B holds EUR 1,000,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is EUR 200,000 in favour of Party A
    And Party B must transfer EUR 200,000 to Party A

  @id:loan-ratio-not-terminating @limb:default-loan-ratio
  Scenario: A ratio with endless decimals is used exactly, so rounding never causes a call
    The ratio is 3,200,000 ÷ 3,000,000, or 106.66…%. The shares have not moved, so exactly the
    3,200,000 held is owed. The small minimum keeps a stray fraction of a cent from deciding.

    Given a Minimum Transfer Amount of EUR 10
    And a securities loan in which Party A borrowed 60,000 of "Acme shares"
    And it began with Margin of EUR 3,200,000 after its Valuation Percentage for securities worth EUR 3,000,000
    And Party B holds EUR 3,200,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is zero
    And no Margin is due

  @id:loan-ratio-not-rounded @limb:default-loan-ratio
  Scenario: The default ratio is not rounded
    The ratio is 310 ÷ 300, or 103.33…%. On shares now worth 330,000,000 it gives exactly
    341,000,000.

    Given a securities loan in which Party B borrowed 6,600,000 of "Acme shares"
    And it began with Margin of EUR 310,000,000 after its Valuation Percentage for securities worth EUR 300,000,000
    And Party A holds EUR 310,000,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is EUR 31,000,000 in favour of Party A
    And Party B must transfer EUR 31,000,000 to Party A

  @id:loan-agreed-ratio-prevails @limb:agreed-ratio
  Scenario: A loan's agreed ratio prevails over its opening figures
    The opening figures would give 110%, but 102% was agreed: 1,000,000 × 102% = 1,020,000.

    Given a securities loan in which Party A borrowed 20,000 of "Acme shares"
    And its Margin Ratio is 102%
    And it began with Margin of EUR 880,000 after its Valuation Percentage for securities worth EUR 800,000
    When margin is calculated
    Then the Net Exposure is EUR 1,020,000 in favour of Party B
    And Party A must transfer EUR 1,020,000 to Party B

  @id:loan-without-opening-margin @limb:loan-without-margin
  Scenario: A loan that began without Margin has a ratio of 100%
    Margin was not ruled out, so the whole 1,000,000 can be called.

    Given a securities loan in which Party A borrowed 20,000 of "Acme shares"
    When margin is calculated
    Then the Net Exposure is EUR 1,000,000 in favour of Party B
    And Party A must transfer EUR 1,000,000 to Party B

  @id:loan-margin-excluded @limb:loan-margin-excluded
  Scenario: A loan for which Margin is excluded counts for nothing
    The ratio is zero, so shares worth 1,000,000 give no exposure.

    Given a securities loan in which Party B borrowed 20,000 of "Acme shares"
    And the parties have excluded Margin for its whole term
    When margin is calculated
    Then the Net Exposure is zero
    And no Margin is due

  @id:excluded-loan-distribution @limb:loan-margin-excluded @limb:loan-distributions
  Scenario: A Distribution counts even where the ratio is zero
    The ratio multiplies the securities only: 1,000,000 × 0 + 40,000 = 40,000.

    Given a securities loan in which Party A borrowed 20,000 of "Acme shares"
    And the parties have excluded Margin for its whole term
    And a Distribution of EUR 40,000 on it has not been passed on
    When margin is calculated
    Then the Net Exposure is EUR 40,000 in favour of Party B
    And Party A must transfer EUR 40,000 to Party B

  @id:excluded-before-return-date @limb:loan-margin-excluded @limb:exclusion-ends
  Scenario: The ratio stays at zero while the Return Date lies ahead
    The shares are not due back until tomorrow, so their 1,000,000 still gives no exposure.

    Given the Valuation Date is Monday 9 March 2026
    And a securities loan in which Party B borrowed 20,000 of "Acme shares"
    And the parties have excluded Margin for its whole term
    And its Return Date is Tuesday 10 March 2026
    When margin is calculated
    Then the Net Exposure is zero
    And no Margin is due

  @id:overdue-from-b @limb:exclusion-ends @limb:loan-without-margin
  Scenario: Shares that are kept past the Return Date count in full
    Party B should have returned the shares on Tuesday. The ratio of zero ended then, which leaves
    the 100% of a loan that began without Margin. Party A can call for 1,000,000.

    Given the Valuation Date is Wednesday 11 March 2026
    And a securities loan in which Party B borrowed 20,000 of "Acme shares"
    And the parties have excluded Margin for its whole term
    And its Return Date was Tuesday 10 March 2026
    When margin is calculated
    Then the Net Exposure is EUR 1,000,000 in favour of Party A
    And Party B must transfer EUR 1,000,000 to Party A

  @id:overdue-from-a @limb:exclusion-ends
  Scenario: The exclusion ends for each loan on its own Return Date
    Margin was ruled out for both of Party A's loans. The first is overdue, so its shares count for
    400,000. The second is still running, so its shares count for nothing.

    Given the Valuation Date is Monday 16 March 2026
    And a securities loan in which Party A borrowed 8,000 of "Acme shares"
    And the parties have excluded Margin for its whole term
    And its Return Date was Tuesday 10 March 2026
    And a securities loan in which Party A borrowed 20,000 of "Acme shares"
    And the parties have excluded Margin for its whole term
    And its Return Date is Tuesday 31 March 2026
    When margin is calculated
    Then the Net Exposure is EUR 400,000 in favour of Party B
    And Party A must transfer EUR 400,000 to Party B

  @id:loan-price-missing @limb:loaned-securities
  Scenario: Loaned Securities cannot be valued without a price
    No price is given for the bonds, and their face amount is no substitute for one.

    Given a securities loan in which Party B borrowed 1,000,000 of "Bund 2030"
    When margin is calculated
    Then no answer can be given

  @id:loan-opening-margin-in-securities @limb:default-loan-ratio @limb:margin-value
  Scenario: The Valuation Percentage enters the default ratio once
    The opening bonds counted for 900,000, so the ratio is 900,000 ÷ 750,000 = 120%. Party B now
    owes 1,200,000 against the 900,000 held. Applying the 90% again would leave only 180,000.

    Given "Bund 2030" is eligible at a Valuation Percentage of 90%
    And "Bund 2030" is priced at EUR 100 per 100
    And a securities loan in which Party B borrowed 20,000 of "Acme shares"
    And it began with Margin of EUR 900,000 after its Valuation Percentage for securities worth EUR 750,000
    And Party A holds 1,000,000 of "Bund 2030" as Margin
    When margin is calculated
    Then the Net Exposure is EUR 300,000 in favour of Party A
    And Party B must transfer EUR 300,000 to Party A

  @id:loan-agreed-ratio-of-zero @limb:agreed-ratio @limb:loaned-securities
  Scenario: An agreed Margin Ratio of 0% is not replaced by the default
    Party B has borrowed shares worth 1,000,000 under each of two loans. The first counts for nil
    and the second, at 105%, for 1,050,000.

    Given a securities loan in which Party B borrowed 20,000 of "Acme shares"
    And its Margin Ratio is 0%
    And a securities loan in which Party B borrowed 20,000 of "Acme shares"
    And its Margin Ratio is 105%
    When margin is calculated
    Then the Net Exposure is EUR 1,050,000 in favour of Party A
    And Party B must transfer EUR 1,050,000 to Party A

  @id:loan-margin-not-excluded @limb:loan-without-margin @limb:loan-margin-excluded
  Scenario: A loan that leaves Margin open has a ratio of 100%
    No Margin was given at the start, but the parties record that they have not ruled it out. The
    shares count for their full 1,000,000.

    Given a securities loan in which Party A borrowed 20,000 of "Acme shares"
    And the parties have not excluded Margin for its whole term
    When margin is calculated
    Then the Net Exposure is EUR 1,000,000 in favour of Party B
    And Party A must transfer EUR 1,000,000 to Party B
