@clause:2(5)
Feature: Margin Securities
  Securities are good Margin only if the parties have listed them. The holder owes them back.

  Background:
    Given an agreement in EUR
    And "Bund 2030" is priced at EUR 100 per 100
    And "Acme shares" is priced at EUR 50

  @id:listed-securities @limb:eligible-securities
  Scenario: Any securities that the parties have listed are eligible
    The shares are listed, and 10,000 of them at 50 meet the call.

    Given "Acme shares" is eligible
    And Party A has called for EUR 500,000
    And the other party offers 10,000 of "Acme shares"
    When the delivery is checked
    Then the delivery is eligible
    And its eligible items have a Market Value of EUR 500,000
    And the delivery is acceptable

  @id:government-bonds-unlisted @limb:eligible-securities
  Scenario: Government bonds are not eligible unless listed
    These are short bonds of the calling party's own government, but this annex has no class that
    qualifies by itself.

    Given Party B has its head office in DE
    And "Bund 2030" was issued by the central government of DE on 15 January 2026 and matures on 15 January 2030
    And Party B has called for EUR 500,000
    And the other party offers 500,000 of "Bund 2030"
    When the delivery is checked
    Then the delivery is not eligible
    And it is worth EUR 0 after Valuation Percentages
    And the delivery falls short by EUR 500,000
    And the delivery is not acceptable

  @id:partly-unlisted @limb:eligible-securities @reading:surplus-ineligible
  Scenario: Enough bonds come together with shares that are not listed
    The bonds cover the call by themselves, and the shares count for nothing. Either Party A can
    refuse the delivery until they are taken out, or they are simply disregarded.

    Given "Bund 2030" is eligible
    And Party A has called for EUR 500,000
    And the other party offers 500,000 of "Bund 2030"
    And the other party offers 2,000 of "Acme shares"
    When the delivery is checked
    Then the delivery is not wholly eligible
    And its eligible items have a Market Value of EUR 500,000
    And the delivery is enough
    And on the "spoils" reading, the delivery is not acceptable
    But on the "disregarded" reading, the delivery is acceptable

  @id:unlisted-securities-held @limb:eligible-securities
  Scenario: Securities held that were never listed count for nothing
    Only the bonds count, which leaves 800,000 − 300,000 = 500,000.

    Given "Bund 2030" is eligible
    And a derivative worth EUR 800,000 to Party A
    And Party A holds 300,000 of "Bund 2030" as Margin
    And Party A holds 4,000 of "Acme shares" as Margin
    When margin is calculated
    Then the Net Exposure is EUR 500,000 in favour of Party A
    And Party B must transfer EUR 500,000 to Party A

  @id:securities-owed-back @limb:securities-owed-back
  Scenario: The holder owes Margin Securities back
    With no Transaction left, Party B's duty to return shares worth 400,000 is Party A's exposure.

    Given "Acme shares" is eligible
    And Party B holds 8,000 of "Acme shares" as Margin for the repos
    When margin is calculated
    Then the Net Exposure is EUR 400,000 in favour of Party A
    And Party B must transfer EUR 400,000 to Party A
