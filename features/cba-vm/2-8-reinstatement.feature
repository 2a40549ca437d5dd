@clause:2(8)
Feature: Reinstatement of eligibility
  On a reasonable request the Recipient reviews notified Margin, and withdraws its notice if the Margin
  is lawful again. The Margin counts from the delivery of that withdrawal.

  Background:
    Given an agreement in CZK
    And Business Days follow the CZ calendar
    And "Vltava shares" is eligible at a Valuation Percentage of 80%
    And "Vltava shares" is priced at CZK 1,000

  @id:must-rescind @limb:review @limb:rescind @limb:eligible-again
  Scenario: A favourable review obliges the Recipient to rescind
    The finding alone restores nothing. Until the rescission is delivered, the shares stay at nil.

    Given Party A holds 2,000 of "Vltava shares" as Margin
    And Party A delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 10 March 2026
    And the giver has reasonably asked for a review of its eligibility
    And the holder finds it legally eligible again
    When the standing of that Margin on Monday 23 March 2026 is determined
    Then the holder must rescind the notice
    But it counts for nothing as Margin

  @id:still-unlawful @limb:review @limb:rescind
  Scenario: The notice stays if the review finds no change
    A request does not by itself oblige Party B to rescind.

    Given Party B holds 2,000 of "Vltava shares" as Margin
    And Party B delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 10 March 2026
    And the giver has reasonably asked for a review of its eligibility
    When the standing of that Margin on Monday 23 March 2026 is determined
    Then the holder need not rescind the notice
    And it counts for nothing as Margin

  @id:no-request @limb:review @open:unasked-rescission
  Scenario: The reference waits for the Provider's request
    The shares are lawful again, but Party B has not asked for a review. A system may also find that
    the notice must be rescinded all the same.

    Given Party A holds 2,000 of "Vltava shares" as Margin
    And Party A delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 10 March 2026
    And the holder finds it legally eligible again
    When the standing of that Margin on Monday 23 March 2026 is determined
    Then the holder need not rescind the notice

  @id:nothing-to-rescind @limb:rescind
  Scenario: A notice that never had effect need not be rescinded
    The oral notice did not stop the shares from counting for 1,600,000.

    Given Party B holds 2,000 of "Vltava shares" as Margin
    And Party B delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 10 March 2026
    And the notice is not in writing
    And the giver has reasonably asked for a review of its eligibility
    And the holder finds it legally eligible again
    When the standing of that Margin on Monday 23 March 2026 is determined
    Then the holder need not rescind the notice
    And it counts for CZK 1,600,000 as Margin

  @id:eve-of-rescission @limb:eligible-again @limb:rescind
  Scenario: A rescission does not reach back
    The rescission is delivered on 24 March. On 23 March it is still owed, and the shares are still at nil.

    Given Party B holds 2,000 of "Vltava shares" as Margin
    And Party B delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 10 March 2026
    And the giver has reasonably asked for a review of its eligibility
    And the holder finds it legally eligible again
    And written rescission of the notice is delivered on Tuesday 24 March 2026
    When the standing of that Margin on Monday 23 March 2026 is determined
    Then it counts for nothing as Margin
    And the holder must rescind the notice

  @id:counts-from-rescission @limb:eligible-again
  Scenario: The Margin counts again on the day that the rescission is delivered
    There is no waiting period: 2,000,000 at 80% is 1,600,000 on 24 March.

    Given Party B holds 2,000 of "Vltava shares" as Margin
    And Party B delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 10 March 2026
    And the giver has reasonably asked for a review of its eligibility
    And the holder finds it legally eligible again
    And written rescission of the notice is delivered on Tuesday 24 March 2026
    When the standing of that Margin on Tuesday 24 March 2026 is determined
    Then the Transfer Ineligibility Date is Tuesday 10 March 2026
    And it counts for CZK 1,600,000 as Margin
    And the holder need not rescind the notice

  @id:no-return-after-rescission @limb:eligible-again @limb:return-on-demand
  Scenario: Reinstated Margin can no longer be demanded back
    The 500 notified shares are eligible again, so all 2,000 count and stay with Party A.

    Given Party A holds 2,000 of "Vltava shares" as Margin
    And Party A delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 10 March 2026
    And the notice covers only 500 of it
    And the holder finds it legally eligible again
    And written rescission of the notice is delivered on Tuesday 24 March 2026
    And the giver has demanded its return
    When the standing of that Margin on Wednesday 25 March 2026 is determined
    Then it counts for CZK 1,600,000 as Margin
    And the holder need not return it

  @id:unlawful-then-rescinded @limb:eligible-again
  Scenario: A rescission also cures securities that were unlawful when transferred
    The shares failed 2(5)(b), and Party A gave notice of that. It has since found them lawful and
    rescinded the notice, which makes them eligible: 2,000,000 at 80% is 1,600,000.

    Given Party A holds 2,000 of "Vltava shares" as Margin
    And it was not legally eligible at transfer
    And Party A delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Monday 2 March 2026
    And the giver has reasonably asked for a review of its eligibility
    And the holder finds it legally eligible again
    And written rescission of the notice is delivered on Tuesday 24 March 2026
    When the standing of that Margin on Wednesday 25 March 2026 is determined
    Then it counts for CZK 1,600,000 as Margin
    And the holder need not rescind the notice

  @id:unlawful-then-rescinded-stays @limb:eligible-again @limb:return-on-demand
  Scenario: Securities that a rescission has cured can no longer be demanded back
    The 1,000 shares were unlawful when transferred, but are eligible since 24 March. They count
    for 800,000 and stay with Party B.

    Given Party B holds 1,000 of "Vltava shares" as Margin
    And it was not legally eligible at transfer
    And Party B delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Monday 2 March 2026
    And the giver has reasonably asked for a review of its eligibility
    And the holder finds it legally eligible again
    And written rescission of the notice is delivered on Tuesday 24 March 2026
    And the giver has demanded its return
    When the standing of that Margin on Friday 27 March 2026 is determined
    Then it counts for CZK 800,000 as Margin
    And the holder need not return it

  @id:oral-rescission @limb:rescission-form
  Scenario: An oral rescission restores nothing
    Party A has only told Party B that the notice is withdrawn. The shares stay at nil.

    Given Party A holds 2,000 of "Vltava shares" as Margin
    And Party A delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 10 March 2026
    And the holder rescinds the notice orally on Tuesday 24 March 2026
    When the standing of that Margin on Wednesday 25 March 2026 is determined
    Then it counts for nothing as Margin

  @id:oral-rescission-still-owed @limb:rescission-form @limb:rescind
  Scenario: After an oral rescission, a written one is still owed
    Party B has found the shares lawful again and has said so by telephone. It must still write,
    and the shares stay at nil until it has.

    Given Party B holds 2,000 of "Vltava shares" as Margin
    And Party B delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 10 March 2026
    And the giver has reasonably asked for a review of its eligibility
    And the holder finds it legally eligible again
    And the holder rescinds the notice orally on Tuesday 24 March 2026
    When the standing of that Margin on Wednesday 25 March 2026 is determined
    Then the holder must rescind the notice
    And it counts for nothing as Margin

  @id:part-rescinded @limb:rescission-of-part @limb:eligible-again
  Scenario: A notice may be rescinded for part of a holding
    The notice covered all 2,000 shares, and is rescinded for 500. Those are worth 500,000 and
    count for 400,000. The rest stay at nil.

    Given Party A holds 2,000 of "Vltava shares" as Margin
    And Party A delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 10 March 2026
    And written rescission of the notice is delivered on Tuesday 24 March 2026
    And the rescission covers only 500 of it
    When the standing of that Margin on Wednesday 25 March 2026 is determined
    Then it counts for CZK 400,000 as Margin

  @id:part-of-part-rescinded @limb:rescission-of-part @limb:return-on-demand
  Scenario: What a rescission leaves out can still be demanded back
    The notice covered 1,000 of the 2,000 shares, and is rescinded for 750. So 1,750 shares count,
    for 1,400,000 at 80%. The other 250 are still ineligible, and go back on demand.

    Given Party B holds 2,000 of "Vltava shares" as Margin
    And Party B delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 10 March 2026
    And the notice covers only 1,000 of it
    And written rescission of the notice is delivered on Tuesday 24 March 2026
    And the rescission covers only 750 of it
    And the giver has demanded its return
    When the standing of that Margin on Wednesday 25 March 2026 is determined
    Then it counts for CZK 1,400,000 as Margin
    And the holder must return it

  @id:notified-part-rescinded @limb:rescission-of-part @limb:eligible-again
  Scenario: A rescission may name the whole of the part that was notified
    The notice covered 1,000 of the 2,000 shares, and is rescinded for those 1,000. All 2,000 count
    again, for 1,600,000 at 80%.

    Given Party A holds 2,000 of "Vltava shares" as Margin
    And Party A delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 10 March 2026
    And the notice covers only 1,000 of it
    And written rescission of the notice is delivered on Tuesday 24 March 2026
    And the rescission covers only 1,000 of it
    When the standing of that Margin on Wednesday 25 March 2026 is determined
    Then it counts for CZK 1,600,000 as Margin
