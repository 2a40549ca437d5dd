@clause:1(1)
Feature: Stories over several days
  These follow one relationship through calls, deliveries and returns.
  Each day restates the position, so each question stands alone.

  Background:
    Given an agreement in CZK
    And Business Days follow the CZ calendar

  @id:story-cash @limb:call @limb:margin-counts @limb:same-day @limb:return-on-discharge
  Scenario: A swap is margined in cash until it ends
    On Monday Party A calls 4,000,000 before 11:00 and is paid that day. By Wednesday the swap
    has fallen to 2,500,000, so 1,500,000 goes back. On Friday it is settled and the rest is returned.

    Given on Monday 2 March 2026 the position is as follows
    And a derivative worth CZK 4,000,000 to Party A
    When margin is calculated
    Then the Net Exposure VM is CZK 4,000,000 in favour of Party A
    And Party B must transfer CZK 4,000,000 to Party A
    When a call is received at 10:30 Prague time on Monday 2 March 2026
    Then the transfer is due by Monday 2 March 2026

    Given on Wednesday 4 March 2026 the position is as follows
    And a derivative worth CZK 2,500,000 to Party A
    And Party A holds CZK 4,000,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure VM is CZK 1,500,000 in favour of Party B
    And Party A must transfer CZK 1,500,000 to Party B

    Given on Friday 6 March 2026 the position is as follows
    And Party A holds CZK 2,500,000 in cash as Margin
    And Party A has performed all its obligations
    And Party B has performed all its obligations
    When the rights to a return are determined
    Then Party A must return to Party B all Margin held, worth CZK 2,500,000

  @id:story-late-call @limb:call @limb:unmet-call @limb:second-business-day
  Scenario: A late call is still open when the next one is made
    Party B's call for 3,000,000 arrives on Monday afternoon and is due on Wednesday. On Tuesday the
    swap is worth 3,800,000, so only 800,000 more is called. By Thursday both calls have been met.

    Given on Monday 2 March 2026 the position is as follows
    When a call is received at 14:00 Prague time on Monday 2 March 2026
    Then the transfer is due by Wednesday 4 March 2026

    Given on Tuesday 3 March 2026 the position is as follows
    And a derivative worth CZK 3,800,000 to Party B
    And Party B has an unmet call made on an exposure of CZK 3,000,000
    When margin is calculated
    Then the Net Exposure VM is CZK 800,000 in favour of Party B
    And Party A must transfer CZK 800,000 to Party B

    Given on Thursday 5 March 2026 the position is as follows
    And a derivative worth CZK 3,800,000 to Party B
    And Party B holds CZK 3,800,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure VM is zero
    And no Margin is due

  @id:story-bonds @limb:call @limb:valuation-percentage @limb:deliver-enough
  Scenario: Bonds meet a call and then fall in price
    A nominal 5,000,000 at par and 90% meets Monday's call for 4,500,000. At a price of 96 it counts
    for 4,320,000, so Party A calls 180,000 although the swap has not moved.

    Given "CZGB 2032" is eligible at a Valuation Percentage of 90%
    And on Monday 2 March 2026 the position is as follows
    And "CZGB 2032" is priced at CZK 100 per 100
    And Party A has called for CZK 4,500,000
    And the other party offers 5,000,000 of "CZGB 2032"
    When the delivery is checked
    Then it is worth CZK 4,500,000 after Valuation Percentages
    And the delivery is acceptable

    Given on Thursday 5 March 2026 the position is as follows
    And "CZGB 2032" is priced at CZK 96 per 100
    And a derivative worth CZK 4,500,000 to Party A
    And Party A holds 5,000,000 of "CZGB 2032" as Margin
    When margin is calculated
    Then the Net Exposure VM is CZK 180,000 in favour of Party A
    And Party B must transfer CZK 180,000 to Party A

  @id:story-ineligible @limb:margin-counts @limb:fifth-business-day @limb:missing-margin @limb:return-on-demand
  Scenario: Shares lose their legal eligibility and are replaced
    Party B's notice of 2 March takes effect on 9 March. Its shares, worth 2,000,000, then count for
    nothing and it calls that sum. Party A pays the same day and gets the shares back.

    Given "Vltava shares" is eligible
    And on Monday 2 March 2026 the position is as follows
    And "Vltava shares" is priced at CZK 1,000
    And Party B holds 2,000 of "Vltava shares" as Margin
    And Party B delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Monday 2 March 2026
    When the standing of that Margin on Monday 2 March 2026 is determined
    Then the Transfer Ineligibility Date is Monday 9 March 2026
    And it counts for CZK 2,000,000 as Margin

    Given on Monday 9 March 2026 the position is as follows
    And "Vltava shares" is priced at CZK 1,000
    And a derivative worth CZK 2,000,000 to Party B
    And Party B holds 2,000 of "Vltava shares" as Margin
    And it has been validly notified as ineligible from Monday 9 March 2026
    When margin is calculated
    Then the Net Exposure VM is CZK 2,000,000 in favour of Party B
    And Party A must transfer CZK 2,000,000 to Party B

    Given on Monday 9 March 2026 the position is as follows
    And "Vltava shares" is priced at CZK 1,000
    And Party B holds 2,000 of "Vltava shares" as Margin
    And Party B delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Monday 2 March 2026
    And the giver has demanded its return
    And the missing Margin is transferred on Monday 9 March 2026
    When the standing of that Margin on Monday 9 March 2026 is determined
    Then the holder must return it by Monday 9 March 2026
