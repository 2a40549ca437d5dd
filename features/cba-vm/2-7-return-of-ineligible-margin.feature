@clause:2(7)
Feature: Return of Ineligible Margin
  On demand, the Recipient gives back Margin that is not eligible, at the latest when it is replaced.
  The Provider must be up to date with its own transfers.

  Background:
    Given an agreement in CZK
    And Business Days follow the CZ calendar
    And "Vltava shares" is eligible
    And "Vltava shares" is priced at CZK 1,000

  @id:returned-with-replacement @limb:return-on-demand @limb:return-deadline @limb:provider-up-to-date
  Scenario: Notified Margin goes back on the day that it is replaced
    Party B demands the shares and delivers the missing Margin on 10 March.

    Given Party A holds 2,000 of "Vltava shares" as Margin
    And Party A delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 10 March 2026
    And the giver has demanded its return
    And the missing Margin is transferred on Tuesday 10 March 2026
    When the standing of that Margin on Tuesday 10 March 2026 is determined
    Then the holder must return it by Tuesday 10 March 2026

  @id:deadline-follows-replacement @limb:return-deadline
  Scenario: The last day for the return is the day of the replacement
    Party A has no transfer overdue, and delivers the missing Margin on 12 March.

    Given Party B holds 2,000 of "Vltava shares" as Margin
    And Party B delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 10 March 2026
    And the giver has demanded its return
    And the missing Margin is transferred on Thursday 12 March 2026
    When the standing of that Margin on Wednesday 11 March 2026 is determined
    Then the holder must return it by Thursday 12 March 2026

  @id:no-demand @limb:return-on-demand @limb:return-deadline @reading:return-without-demand
  Scenario: Party B has replaced its shares, but has not asked for them
    The shares stop counting on 10 March, and the missing Margin arrives that day. Party A either
    waits for a demand, or must return them that day without one.

    Given Party A holds 2,000 of "Vltava shares" as Margin
    And Party A delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 10 March 2026
    And the missing Margin is transferred on Tuesday 10 March 2026
    When the standing of that Margin on Tuesday 10 March 2026 is determined
    Then it counts for nothing as Margin
    And on the "on-demand" reading, the holder need not return it
    But on the "by-replacement" reading, the holder must return it by Tuesday 10 March 2026

  @id:no-demand-by-a @limb:return-on-demand @limb:return-deadline @reading:return-without-demand
  Scenario: Party A replaces its shares two days later, and does not ask for them
    The missing Margin arrives on 12 March. Party B either waits for a demand, or must return the
    shares that day without one.

    Given Party B holds 2,000 of "Vltava shares" as Margin
    And Party B delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 10 March 2026
    And the missing Margin is transferred on Thursday 12 March 2026
    When the standing of that Margin on Thursday 12 March 2026 is determined
    Then on the "on-demand" reading, the holder need not return it
    But on the "by-replacement" reading, the holder must return it by Thursday 12 March 2026

  @id:neither-demanded-nor-replaced @limb:return-on-demand
  Scenario: Nothing has to go back while it is neither demanded nor replaced
    The shares have stopped counting. Party A has not asked for them, and has sent nothing in
    their place.

    Given Party B holds 2,000 of "Vltava shares" as Margin
    And Party B delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 10 March 2026
    When the standing of that Margin on Wednesday 11 March 2026 is determined
    Then it counts for nothing as Margin
    But the holder need not return it

  @id:unnamed-not-demanded @limb:return-on-demand
  Scenario: Securities that were never named also wait for a demand
    The units count for nothing, but Party B has neither asked for them nor replaced them.

    Given "Morava units" is priced at CZK 500
    And Party A holds 1,000 of "Morava units" as Margin
    When the standing of that Margin on Monday 2 March 2026 is determined
    Then it counts for nothing as Margin
    But the holder need not return it

  @id:provider-in-arrears @limb:provider-up-to-date
  Scenario: A Provider that still owes Margin cannot have it back
    Party B keeps the shares until Party A has made its transfers.

    Given Party B holds 2,000 of "Vltava shares" as Margin
    And Party B delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 10 March 2026
    And the giver has demanded its return
    And the giver still owes a transfer of Margin
    When the standing of that Margin on Friday 13 March 2026 is determined
    Then the holder need not return it

  @id:arrears-hold-back-unnamed @limb:provider-up-to-date
  Scenario: Even securities that were never eligible stay while the Provider owes Margin
    The units never met the call. Party A may keep them until Party B has delivered what it owes.

    Given "Morava units" is priced at CZK 500
    And Party A holds 1,000 of "Morava units" as Margin
    And the giver has demanded its return
    And the giver still owes a transfer of Margin
    When the standing of that Margin on Monday 2 March 2026 is determined
    Then the holder need not return it

  @id:demand-too-early @limb:return-on-demand
  Scenario: Margin cannot be demanded before the notice takes effect
    On 9 March the shares are still eligible.

    Given Party A holds 2,000 of "Vltava shares" as Margin
    And Party A delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 10 March 2026
    And the giver has demanded its return
    When the standing of that Margin on Monday 9 March 2026 is determined
    Then the holder need not return it

  @id:demand-after-bad-notice @limb:return-on-demand
  Scenario: A defective notice gives no right to a return
    The notice lacked reasons, so the shares remain eligible.

    Given Party B holds 2,000 of "Vltava shares" as Margin
    And Party B delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 10 March 2026
    And the notice gives no reasons
    And the giver has demanded its return
    When the standing of that Margin on Friday 13 March 2026 is determined
    Then the holder need not return it

  @id:demand-after-own-notice @limb:return-on-demand @limb:written-notice
  Scenario: The Provider cannot get its Margin back by giving the notice itself
    Only Party B, which holds the shares, can give the notice. They still count for 2,000,000.

    Given Party B holds 2,000 of "Vltava shares" as Margin
    And Party A delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 10 March 2026
    And the giver has demanded its return
    When the standing of that Margin on Friday 13 March 2026 is determined
    Then it counts for CZK 2,000,000 as Margin
    And the holder need not return it

  @id:part-returned @limb:return-on-demand
  Scenario: The notified part of a holding can be demanded
    Party B owes no transfer, so the 500 shares go back promptly. The other 1,500 count for 1,500,000.

    Given Party A holds 2,000 of "Vltava shares" as Margin
    And Party A delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 10 March 2026
    And the notice covers only 500 of it
    And the giver has demanded its return
    When the standing of that Margin on Tuesday 10 March 2026 is determined
    Then it counts for CZK 1,500,000 as Margin
    And the holder must return it

  @id:wrong-currency-returned @limb:return-on-demand
  Scenario: Cash in a currency that was never agreed goes back without any notice
    The dollars fail 2(4), so a demand is enough.

    Given USD 1 is worth CZK 20
    And Party A holds USD 100,000 in cash as Margin
    And the giver has demanded its return
    When the standing of that Margin on Monday 2 March 2026 is determined
    Then there is no valid notice
    And it counts for nothing as Margin
    And the holder must return it

  @id:unnamed-securities-returned @limb:return-on-demand
  Scenario: Securities that were never named go back without any notice
    The units fail 2(5)(a), so a demand is enough.

    Given "Morava units" is priced at CZK 500
    And Party B holds 1,000 of "Morava units" as Margin
    And the giver has demanded its return
    When the standing of that Margin on Monday 2 March 2026 is determined
    Then it counts for nothing as Margin
    And the holder must return it

  @id:unlawful-securities-returned @limb:return-on-demand
  Scenario: Securities that were unlawful when transferred go back without any notice
    The shares fail 2(5)(b), so a demand is enough.

    Given Party A holds 2,000 of "Vltava shares" as Margin
    And it was not legally eligible at transfer
    And the giver has demanded its return
    When the standing of that Margin on Monday 2 March 2026 is determined
    Then it counts for nothing as Margin
    And the holder must return it
