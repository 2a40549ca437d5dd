@clause:2(6)
Feature: Legal Ineligibility Notice
  The Recipient's written notice gives reasons, lists the Margin and names a date. The Margin stops
  counting on that date, but normally no sooner than the fifth Business Day after delivery.
  Here 2,000 shares are worth 2,000,000 and count for 1,600,000.

  Background:
    Given an agreement in CZK
    And Business Days follow the CZ calendar
    And "Vltava shares" is eligible at a Valuation Percentage of 80%
    And "Vltava shares" is priced at CZK 1,000

  @id:counts-until-the-date @limb:notice-date @limb:ceases-to-count
  Scenario: Margin counts in full on the eve of the date named
    The notice names 17 March, so on 16 March the shares still count for 1,600,000.

    Given Party A holds 2,000 of "Vltava shares" as Margin
    And Party A delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 17 March 2026
    When the standing of that Margin on Monday 16 March 2026 is determined
    Then the Transfer Ineligibility Date is Tuesday 17 March 2026
    And it counts for CZK 1,600,000 as Margin

  @id:nil-on-the-date @limb:notice-date @limb:ceases-to-count @limb:written-notice
  Scenario: Margin counts for nothing on the date named
    Party B's notice is complete and gives more than five Business Days, so 17 March stands.

    Given Party B holds 2,000 of "Vltava shares" as Margin
    And Party B delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 17 March 2026
    When the standing of that Margin on Tuesday 17 March 2026 is determined
    Then the Transfer Ineligibility Date is Tuesday 17 March 2026
    And it counts for nothing as Margin

  @id:no-notice @limb:written-notice
  Scenario: Without a notice, Margin goes on counting
    The shares were eligible when transferred, and nothing has been served.

    Given Party A holds 2,000 of "Vltava shares" as Margin
    When the standing of that Margin on Tuesday 17 March 2026 is determined
    Then there is no valid notice
    And it counts for CZK 1,600,000 as Margin

  @id:distribution-apart @limb:ceases-to-count
  Scenario: An unpaid Distribution is no part of the item's own value
    The shares fall to nil. The dividend of 50,000 is a separate debt, and is not part of this figure.

    Given Party A holds 2,000 of "Vltava shares" as Margin
    And a Distribution of CZK 50,000 on it has not been passed on
    And Party A delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 10 March 2026
    When the standing of that Margin on Tuesday 17 March 2026 is determined
    Then it counts for nothing as Margin

  @id:oral-notice @limb:written-notice
  Scenario: An oral notice has no effect
    The daily figure may be given by word of mouth, but this notice may not.

    Given Party A holds 2,000 of "Vltava shares" as Margin
    And Party A delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 10 March 2026
    And the notice is not in writing
    When the standing of that Margin on Tuesday 17 March 2026 is determined
    Then there is no valid notice
    And it counts for CZK 1,600,000 as Margin

  @id:notice-from-provider @limb:written-notice
  Scenario: A notice from the Provider has no effect
    Only Party A, which holds the shares, can give it.

    Given Party A holds 2,000 of "Vltava shares" as Margin
    And Party B delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 10 March 2026
    When the standing of that Margin on Tuesday 17 March 2026 is determined
    Then there is no valid notice
    And it counts for CZK 1,600,000 as Margin

  @id:no-reasons @limb:notice-reasons
  Scenario: A notice without reasons has no effect
    A bare assertion that the shares are ineligible is not a justified one.

    Given Party B holds 2,000 of "Vltava shares" as Margin
    And Party B delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 10 March 2026
    And the notice gives no reasons
    When the standing of that Margin on Tuesday 17 March 2026 is determined
    Then there is no valid notice
    And it counts for CZK 1,600,000 as Margin

  @id:no-list @limb:notice-list
  Scenario: A notice that does not list the Margin has no effect
    The Provider must be told which items to replace.

    Given Party A holds 2,000 of "Vltava shares" as Margin
    And Party A delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 10 March 2026
    And the notice does not list the Margin
    When the standing of that Margin on Tuesday 17 March 2026 is determined
    Then there is no valid notice
    And it counts for CZK 1,600,000 as Margin

  @id:no-date @limb:notice-date @limb:fifth-business-day @reading:undated-notice
  Scenario: Party B's notice names no date
    Either the notice is incomplete and the shares still count for 1,600,000, or it took effect on
    9 March, the fifth Business Day after its delivery.

    Given Party B holds 2,000 of "Vltava shares" as Margin
    And Party B delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names no date
    When the standing of that Margin on Tuesday 17 March 2026 is determined
    Then on the "void" reading, there is no valid notice
    And on the "void" reading, it counts for CZK 1,600,000 as Margin
    But on the "fifth-day" reading, the Transfer Ineligibility Date is Monday 9 March 2026
    And on the "fifth-day" reading, it counts for nothing as Margin

  @id:no-date-yet-to-run @limb:notice-date @limb:fifth-business-day @reading:undated-notice
  Scenario: Party A's notice names no date, and five Business Days have not yet passed
    On Friday the shares count for 1,600,000 on either reading. The notice of Wednesday will either
    never take effect, or do so on the following Wednesday.

    Given Party A holds 2,000 of "Vltava shares" as Margin
    And Party A delivered a Legal Ineligibility Notice on Wednesday 4 March 2026
    And the notice names no date
    When the standing of that Margin on Friday 6 March 2026 is determined
    Then it counts for CZK 1,600,000 as Margin
    And on the "void" reading, there is no valid notice
    But on the "fifth-day" reading, the Transfer Ineligibility Date is Wednesday 11 March 2026

  @id:part-of-securities @limb:notice-list @limb:ceases-to-count
  Scenario: A notice may cover part of a holding
    500 shares stop counting. The other 1,500 count for 1,200,000.

    Given Party A holds 2,000 of "Vltava shares" as Margin
    And Party A delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 10 March 2026
    And the notice covers only 500 of it
    When the standing of that Margin on Tuesday 17 March 2026 is determined
    Then the Transfer Ineligibility Date is Tuesday 10 March 2026
    And it counts for CZK 1,200,000 as Margin

  @id:specified-amount-of-nil @limb:ceases-to-count
  Scenario: A notice for an amount of nil takes nothing away
    It states an amount of zero, which is not the same as stating no amount. All 2,000 still count
    at 80%, whether or not such a notice is valid.

    Given Party A holds 2,000 of "Vltava shares" as Margin
    And Party A delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 10 March 2026
    And the notice covers only 0 of it
    When the standing of that Margin on Tuesday 17 March 2026 is determined
    Then it counts for CZK 1,600,000 as Margin

  @id:specified-amount-is-the-whole @limb:notice-list @limb:ceases-to-count
  Scenario: The amount specified may be the whole holding
    The notice is limited to 2,000 shares. Party B holds no more, so none of them counts.

    Given Party B holds 2,000 of "Vltava shares" as Margin
    And Party B delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 10 March 2026
    And the notice covers only 2,000 of it
    When the standing of that Margin on Tuesday 17 March 2026 is determined
    Then the Transfer Ineligibility Date is Tuesday 10 March 2026
    And it counts for nothing as Margin

  @id:part-of-cash @limb:notice-list @limb:ceases-to-count
  Scenario: A notice may cover cash
    USD 30,000 stops counting. The other USD 70,000 is 1,400,000, and counts for 1,260,000 at 90%.

    Given cash in USD is eligible at a Valuation Percentage of 90%
    And USD 1 is worth CZK 20
    And Party B holds USD 100,000 in cash as Margin
    And Party B delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 10 March 2026
    And the notice covers only 30,000 of it
    When the standing of that Margin on Tuesday 10 March 2026 is determined
    Then it counts for CZK 1,260,000 as Margin

  @id:fifth-day @limb:fifth-business-day @limb:notice-date
  Scenario Outline: A notice delivered on <delivered> that names <named> takes effect on <effective>
    <why>

    Given Party A holds 2,000 of "Vltava shares" as Margin
    And Party A delivered a Legal Ineligibility Notice on <delivered>
    And the notice names <named>
    When the standing of that Margin on <delivered> is determined
    Then the Transfer Ineligibility Date is <effective>
    And it counts for CZK 1,600,000 as Margin

    Examples:
      | case      | delivered        | named            | effective        | why                                                          |
      | fourth    | 2 March 2026     | 6 March 2026     | 9 March 2026     | The fourth Business Day is too early, and is put back.       |
      | fifth     | 2 March 2026     | 9 March 2026     | 9 March 2026     | The fifth Business Day stands.                               |
      | sixth     | 2 March 2026     | 10 March 2026    | 10 March 2026    | The sixth Business Day stands.                               |
      | past      | 2 March 2026     | 20 February 2026 | 9 March 2026     | The law has already changed, but the Provider has its time.  |
      | saturday  | 6 March 2026     | 9 March 2026     | 13 March 2026    | After delivery on a Friday, Monday is the first day.         |
      | easter    | 31 March 2026    | 7 April 2026     | 9 April 2026     | Good Friday and Easter Monday are not counted.               |
      | christmas | 21 December 2026 | 28 December 2026 | 30 December 2026 | The days counted are 22, 23, 28, 29 and 30 December.         |
      | sunday    | 4 March 2026     | 10 March 2026    | 11 March 2026    | Saturday and Sunday are not counted, so Tuesday is too soon. |

  @id:names-a-closed-day @limb:notice-date @open:closed-notice-date
  Scenario: The reference does not move a date that falls on a Sunday
    The notice gives more than five Business Days, so 15 March stands. This is only what the
    reference does. The General Provisions or the law may move the date to a Business Day.

    Given Party A holds 2,000 of "Vltava shares" as Margin
    And Party A delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Sunday 15 March 2026
    When the standing of that Margin on Monday 2 March 2026 is determined
    Then the Transfer Ineligibility Date is Sunday 15 March 2026

  @id:agreed-shorter @limb:agreed-notice-period
  Scenario: The parties may agree on a shorter period
    With two Business Days agreed, a notice that names Tuesday takes effect on Wednesday.

    Given the parties have agreed on 2 Business Days of notice of ineligibility
    And Party B holds 2,000 of "Vltava shares" as Margin
    And Party B delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 3 March 2026
    When the standing of that Margin on Wednesday 4 March 2026 is determined
    Then the Transfer Ineligibility Date is Wednesday 4 March 2026
    And it counts for nothing as Margin

  @id:agreed-longer @limb:agreed-notice-period
  Scenario: The parties may agree on a longer period
    With ten Business Days agreed, 10 March is too early and is put back to 16 March.

    Given the parties have agreed on 10 Business Days of notice of ineligibility
    And Party A holds 2,000 of "Vltava shares" as Margin
    And Party A delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 10 March 2026
    When the standing of that Margin on Tuesday 10 March 2026 is determined
    Then the Transfer Ineligibility Date is Monday 16 March 2026
    And it counts for CZK 1,600,000 as Margin

  @id:agreed-none @limb:agreed-notice-period
  Scenario: The parties may do without a period
    The notice then takes effect on the day that it names, here the day of delivery.

    Given the parties have agreed on 0 Business Days of notice of ineligibility
    And Party A holds 2,000 of "Vltava shares" as Margin
    And Party A delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Monday 2 March 2026
    When the standing of that Margin on Monday 2 March 2026 is determined
    Then the Transfer Ineligibility Date is Monday 2 March 2026
    And it counts for nothing as Margin

  @id:unlawful-at-transfer @limb:no-grace-if-unlawful
  Scenario: There is no period for securities that were unlawful when transferred
    The notice names the day of its delivery, and that is not put back to 9 March.

    Given Party B holds 2,000 of "Vltava shares" as Margin
    And it was not legally eligible at transfer
    And Party B delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Monday 2 March 2026
    When the standing of that Margin on Tuesday 3 March 2026 is determined
    Then the Transfer Ineligibility Date is Monday 2 March 2026
    And it counts for nothing as Margin

  @id:unlawful-date-in-past @limb:no-grace-if-unlawful
  Scenario: For such securities the date may lie before the notice
    The notice names 20 February, when the shares were transferred, and that date stands.

    Given Party A holds 2,000 of "Vltava shares" as Margin
    And it was not legally eligible at transfer
    And Party A delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Friday 20 February 2026
    When the standing of that Margin on Monday 2 March 2026 is determined
    Then the Transfer Ineligibility Date is Friday 20 February 2026
    And it counts for nothing as Margin
