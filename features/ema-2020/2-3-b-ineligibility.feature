@clause:2(3)
Feature: Margin that ceases to be eligible
  The holder gives at least five Business Days' notice. From the Ineligibility Date the Margin is
  valued at nil, except on a close-out, and its giver can ask for it back. Here bonds of 1,000,000
  count for 900,000 while they are eligible.

  Background:
    Given an agreement in EUR
    And Business Days follow the TARGET calendar
    And "Bund 2030" is eligible at a Valuation Percentage of 90%
    And "Bund 2030" is priced at EUR 100 per 100

  @id:fifth-business-day @limb:ineligibility-notice @limb:five-business-days @limb:valued-at-nil @limb:value-on-close-out
  Scenario: A notice can name the fifth Business Day
    Five Business Days after Monday is the next Monday. On that day the bonds stop counting, but
    on a close-out they would still be worth 1,000,000.

    Given Party A holds 1,000,000 of "Bund 2030" as Margin
    And Party A delivered an Ineligibility Notice on Monday 2 March 2026
    And the notice names Monday 9 March 2026
    When the standing of that Margin on Monday 9 March 2026 is determined
    Then the Ineligibility Date is Monday 9 March 2026
    And it counts for nothing as Margin
    And its Market Value on a close-out is EUR 1,000,000

  @id:day-before-the-date @limb:five-business-days @limb:valued-at-nil
  Scenario: A later date stands, and the Margin counts until it comes
    The notice names the sixth Business Day. On the fifth, the bonds still count for 900,000.

    Given Party B holds 1,000,000 of "Bund 2030" as Margin
    And Party B delivered an Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 10 March 2026
    When the standing of that Margin on Monday 9 March 2026 is determined
    Then the Ineligibility Date is Tuesday 10 March 2026
    And it counts for EUR 900,000 as Margin
    And its Market Value on a close-out is EUR 1,000,000

  @id:notice-on-a-saturday @limb:five-business-days @open:closed-notice-date
  Scenario: The reference counts from a notice that is delivered on a closed day
    The notice is delivered on a Saturday, and the reference takes Monday to Friday as the five
    days. A system that treats the notice as delivered on Monday is not failed.

    Given Party B holds 1,000,000 of "Bund 2030" as Margin
    And Party B delivered an Ineligibility Notice on Saturday 7 March 2026
    And the notice names Friday 13 March 2026
    When the standing of that Margin on Monday 16 March 2026 is determined
    Then the Ineligibility Date is Friday 13 March 2026
    And it counts for nothing as Margin

  @id:fourth-business-day @limb:five-business-days @reading:short-ineligibility-notice
  Scenario: A notice that names the fourth Business Day
    Friday is one Business Day too early. The notice either takes effect on Monday or fails.

    Given Party A holds 1,000,000 of "Bund 2030" as Margin
    And Party A delivered an Ineligibility Notice on Monday 2 March 2026
    And the notice names Friday 6 March 2026
    When the standing of that Margin on Monday 9 March 2026 is determined
    Then on the "deferred" reading, the Ineligibility Date is Monday 9 March 2026
    And on the "deferred" reading, it counts for nothing as Margin
    But on the "void" reading, there is no valid notice
    And on the "void" reading, it counts for EUR 900,000 as Margin

  @id:short-over-easter @limb:five-business-days @reading:short-ineligibility-notice
  Scenario: A week's notice over Easter is too short
    Good Friday and Easter Monday do not count, so the fifth Business Day after 31 March is 9
    April. On the day named the bonds still count, on either reading.

    Given Party B holds 1,000,000 of "Bund 2030" as Margin
    And Party B delivered an Ineligibility Notice on Tuesday 31 March 2026
    And the notice names Tuesday 7 April 2026
    When the standing of that Margin on Tuesday 7 April 2026 is determined
    Then it counts for EUR 900,000 as Margin
    And on the "deferred" reading, the Ineligibility Date is Thursday 9 April 2026
    But on the "void" reading, there is no valid notice

  @id:no-reasons @limb:ineligibility-notice @limb:return-on-demand
  Scenario: A notice without reasons has no effect
    The date is a proper one, but reasons are required too. The bonds go on counting, and cannot
    be demanded back.

    Given Party A holds 1,000,000 of "Bund 2030" as Margin
    And Party A delivered an Ineligibility Notice on Monday 2 March 2026
    And the notice names Monday 9 March 2026
    And the notice gives no reasons
    And the giver has demanded its return
    When the standing of that Margin on Monday 16 March 2026 is determined
    Then there is no valid notice
    And it counts for EUR 900,000 as Margin
    And the holder need not return it

  @id:no-reasons-from-b @limb:ineligibility-notice
  Scenario: Long notice does not make up for missing reasons
    Party B gives ten Business Days' notice but no reasons, so the bonds go on counting.

    Given Party B holds 1,000,000 of "Bund 2030" as Margin
    And Party B delivered an Ineligibility Notice on Monday 2 March 2026
    And the notice names Monday 16 March 2026
    And the notice gives no reasons
    When the standing of that Margin on Tuesday 17 March 2026 is determined
    Then there is no valid notice
    And it counts for EUR 900,000 as Margin

  @id:no-date @limb:ineligibility-notice @reading:undated-notice
  Scenario: Party B's notice names no date
    Either the notice fails for want of a date, or it took effect on the earliest day allowed. That
    is Monday 9 March, five Business Days after delivery.

    Given Party B holds 1,000,000 of "Bund 2030" as Margin
    And Party B delivered an Ineligibility Notice on Monday 2 March 2026
    And the notice names no date
    When the standing of that Margin on Monday 16 March 2026 is determined
    Then on the "void" reading, there is no valid notice
    And on the "void" reading, it counts for EUR 900,000 as Margin
    But on the "fifth-day" reading, the Ineligibility Date is Monday 9 March 2026
    And on the "fifth-day" reading, it counts for nothing as Margin

  @id:no-date-from-a @limb:ineligibility-notice @limb:five-business-days @reading:undated-notice
  Scenario: Party A's notice names no date, and five Business Days have not yet passed
    The fifth Business Day after Wednesday 4 March is Wednesday 11 March. On the day before, the
    bonds count for 900,000 whether or not the notice is good.

    Given Party A holds 1,000,000 of "Bund 2030" as Margin
    And Party A delivered an Ineligibility Notice on Wednesday 4 March 2026
    And the notice names no date
    When the standing of that Margin on Tuesday 10 March 2026 is determined
    Then it counts for EUR 900,000 as Margin
    And on the "void" reading, there is no valid notice
    But on the "fifth-day" reading, the Ineligibility Date is Wednesday 11 March 2026

  @id:notice-from-the-giver @limb:ineligibility-notice
  Scenario: Only the holder can give the notice
    It is the holder's law that matters. Party B gave the bonds, so its notice changes nothing.

    Given Party A holds 1,000,000 of "Bund 2030" as Margin
    And Party B delivered an Ineligibility Notice on Monday 2 March 2026
    And the notice names Monday 9 March 2026
    When the standing of that Margin on Monday 16 March 2026 is determined
    Then there is no valid notice
    And it counts for EUR 900,000 as Margin

  @id:giver-cannot-free-its-margin @limb:ineligibility-notice @limb:return-on-demand
  Scenario: The giver cannot get its Margin back by a notice of its own
    Party A gave the bonds, sent the notice itself and now demands them. Party B can keep them.

    Given Party B holds 1,000,000 of "Bund 2030" as Margin
    And Party A delivered an Ineligibility Notice on Monday 2 March 2026
    And the notice names Monday 9 March 2026
    And the giver has demanded its return
    When the standing of that Margin on Tuesday 10 March 2026 is determined
    Then there is no valid notice
    And the holder need not return it

  @id:part-of-the-securities @limb:ineligibility-notice @limb:valued-at-nil @limb:value-on-close-out
  Scenario: A notice can cover part of a holding
    The notice covers 400,000. The other 600,000 count at 90% for 540,000.

    Given Party A holds 1,000,000 of "Bund 2030" as Margin
    And Party A delivered an Ineligibility Notice on Monday 2 March 2026
    And the notice names Monday 9 March 2026
    And the notice covers only 400,000 of it
    When the standing of that Margin on Monday 9 March 2026 is determined
    Then it counts for EUR 540,000 as Margin
    And its Market Value on a close-out is EUR 1,000,000

  @id:stated-amount-of-nil @limb:valued-at-nil
  Scenario: A notice for an amount of nil takes nothing away
    It states an amount of zero, which is not the same as stating no amount. All the bonds still count
    at 90%, whether or not such a notice is valid.

    Given Party A holds 1,000,000 of "Bund 2030" as Margin
    And Party A delivered an Ineligibility Notice on Monday 2 March 2026
    And the notice names Monday 9 March 2026
    And the notice covers only 0 of it
    When the standing of that Margin on Monday 9 March 2026 is determined
    Then it counts for EUR 900,000 as Margin

  @id:stated-amount-is-the-whole @limb:ineligibility-notice @limb:valued-at-nil @limb:value-on-close-out
  Scenario: A notice can state an amount that is the whole holding
    The notice is limited to 1,000,000 of the bonds. Party B holds no more, so none of them counts.

    Given Party B holds 1,000,000 of "Bund 2030" as Margin
    And Party B delivered an Ineligibility Notice on Monday 2 March 2026
    And the notice names Monday 9 March 2026
    And the notice covers only 1,000,000 of it
    When the standing of that Margin on Monday 9 March 2026 is determined
    Then it counts for nothing as Margin
    And its Market Value on a close-out is EUR 1,000,000

  @id:part-of-the-cash @limb:ineligibility-notice @limb:valued-at-nil @limb:value-on-close-out
  Scenario: Cash can become ineligible too
    The other 750,000 dollars are 600,000 in euro, and count at 95% for 570,000. On a close-out
    all the dollars are worth 800,000.

    Given cash in USD is eligible at a Valuation Percentage of 95%
    And USD 1 is worth EUR 0.80
    And Party B holds USD 1,000,000 in cash as Margin
    And Party B delivered an Ineligibility Notice on Monday 2 March 2026
    And the notice names Monday 9 March 2026
    And the notice covers only 250,000 of it
    When the standing of that Margin on Tuesday 10 March 2026 is determined
    Then it counts for EUR 570,000 as Margin
    And its Market Value on a close-out is EUR 800,000

  @id:exposure-the-day-before @limb:valued-at-nil
  Scenario: The exposure is unchanged on the day before the Ineligibility Date
    The bonds still count for 900,000, which leaves 100,000.

    Given the Valuation Date is Monday 9 March 2026
    And a derivative worth EUR 1,000,000 to Party A
    And Party A holds 1,000,000 of "Bund 2030" as Margin
    And it has been validly notified as ineligible from Tuesday 10 March 2026
    When margin is calculated
    Then the Net Exposure is EUR 100,000 in favour of Party A
    And Party B must transfer EUR 100,000 to Party A

  @id:exposure-on-the-day @limb:valued-at-nil
  Scenario: The exposure is uncovered on the Ineligibility Date itself
    The bonds count for nothing, so the whole 1,000,000 can be called.

    Given the Valuation Date is Tuesday 10 March 2026
    And a derivative worth EUR 1,000,000 to Party A
    And Party A holds 1,000,000 of "Bund 2030" as Margin
    And it has been validly notified as ineligible from Tuesday 10 March 2026
    When margin is calculated
    Then the Net Exposure is EUR 1,000,000 in favour of Party A
    And Party B must transfer EUR 1,000,000 to Party A

  @id:distribution-still-counts @limb:valued-at-nil @limb:margin-distributions
  Scenario: Other Margin and an unpaid Distribution go on counting
    The bonds are nil, but their coupon of 30,000 and the cash of 200,000 count. That leaves
    770,000.

    Given the Valuation Date is Wednesday 11 March 2026
    And a derivative worth EUR 1,000,000 to Party B
    And Party B holds 1,000,000 of "Bund 2030" as Margin
    And it has been validly notified as ineligible from Tuesday 10 March 2026
    And a Distribution of EUR 30,000 on it has not been passed on
    And Party B holds EUR 200,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is EUR 770,000 in favour of Party B
    And Party A must transfer EUR 770,000 to Party B

  @id:interest-still-counts @limb:valued-at-nil @limb:margin-interest
  Scenario: Unpaid interest on ineligible cash goes on counting
    The dollars are nil. Their interest of 25,000 is 20,000 in euro, which leaves 3,980,000.

    Given the Valuation Date is Wednesday 11 March 2026
    And cash in USD is eligible
    And USD 1 is worth EUR 0.80
    And a derivative worth EUR 4,000,000 to Party A
    And Party A holds USD 5,000,000 in cash as Margin
    And it has been validly notified as ineligible from Tuesday 10 March 2026
    And interest of USD 25,000 has accrued on it and is unpaid
    When margin is calculated
    Then the Net Exposure is EUR 3,980,000 in favour of Party A
    And Party B must transfer EUR 3,980,000 to Party A

  @id:ineligible-delivery @limb:valued-at-nil
  Scenario: Non-eligible Margin cannot meet a call
    The bonds are on the parties' list, but their Ineligibility Date has come.

    Given today is Tuesday 10 March 2026
    And Party A has called for EUR 500,000
    And the other party offers 1,000,000 of "Bund 2030"
    And it has been validly notified as ineligible from Tuesday 10 March 2026
    When the delivery is checked
    Then the delivery is not eligible
    And the delivery falls short by EUR 500,000
    And the delivery is not acceptable

  @id:returned-by-a @limb:return-on-demand @limb:return-condition
  Scenario: Non-eligible Margin goes back on demand
    The Ineligibility Date has come, and Party B has asked and owes no transfer. The return is due
    promptly, with no day fixed.

    Given Party A holds 1,000,000 of "Bund 2030" as Margin
    And Party A delivered an Ineligibility Notice on Monday 2 March 2026
    And the notice names Monday 9 March 2026
    And the giver has demanded its return
    When the standing of that Margin on Monday 9 March 2026 is determined
    Then the holder must return it

  @id:returned-by-b @limb:return-on-demand
  Scenario: The demand can come at any time after the Ineligibility Date
    A week has passed before Party A asks. Party B has to give the bonds back.

    Given Party B holds 1,000,000 of "Bund 2030" as Margin
    And Party B delivered an Ineligibility Notice on Monday 2 March 2026
    And the notice names Monday 9 March 2026
    And the giver has demanded its return
    When the standing of that Margin on Monday 16 March 2026 is determined
    Then the holder must return it

  @id:no-demand @limb:return-on-demand
  Scenario: Nothing has to go back until it is demanded
    The bonds no longer count, but Party B has not asked for them.

    Given Party A holds 1,000,000 of "Bund 2030" as Margin
    And Party A delivered an Ineligibility Notice on Monday 2 March 2026
    And the notice names Monday 9 March 2026
    When the standing of that Margin on Tuesday 10 March 2026 is determined
    Then it counts for nothing as Margin
    And the holder need not return it

  @id:no-demand-by-a @limb:return-on-demand
  Scenario: The passing of time does not take the place of a demand
    The bonds have not counted for three weeks, but Party A has still not asked for them.

    Given Party B holds 1,000,000 of "Bund 2030" as Margin
    And Party B delivered an Ineligibility Notice on Monday 2 March 2026
    And the notice names Monday 9 March 2026
    When the standing of that Margin on Monday 30 March 2026 is determined
    Then it counts for nothing as Margin
    And the holder need not return it

  @id:giver-in-arrears @limb:return-condition
  Scenario: The holder can keep it while the giver owes a transfer
    Party A has asked for the bonds, but has not yet delivered the Margin that it owes.

    Given Party B holds 1,000,000 of "Bund 2030" as Margin
    And Party B delivered an Ineligibility Notice on Monday 2 March 2026
    And the notice names Monday 9 March 2026
    And the giver has demanded its return
    And the giver still owes a transfer of Margin
    When the standing of that Margin on Tuesday 10 March 2026 is determined
    Then it counts for nothing as Margin
    And the holder need not return it

  @id:giver-b-in-arrears @limb:return-condition
  Scenario: Ineligible cash can be kept on the same condition
    Party B has asked for its 500,000, but still owes a transfer of Margin.

    Given Party A holds EUR 500,000 in cash as Margin
    And Party A delivered an Ineligibility Notice on Monday 2 March 2026
    And the notice names Monday 9 March 2026
    And the giver has demanded its return
    And the giver still owes a transfer of Margin
    When the standing of that Margin on Monday 16 March 2026 is determined
    Then it counts for nothing as Margin
    And the holder need not return it

  @id:demand-too-early @limb:return-on-demand @reading:early-return
  Scenario: Party B demands its bonds before the Ineligibility Date
    On Friday the bonds still count for 900,000. Either Party A can keep them until Monday, or its
    notice has already given Party B the right to have them back.

    Given Party A holds 1,000,000 of "Bund 2030" as Margin
    And Party A delivered an Ineligibility Notice on Monday 2 March 2026
    And the notice names Monday 9 March 2026
    And the giver has demanded its return
    When the standing of that Margin on Friday 6 March 2026 is determined
    Then it counts for EUR 900,000 as Margin
    And on the "from-date" reading, the holder need not return it
    But on the "from-notice" reading, the holder must return it

  @id:early-demand-by-a @limb:return-on-demand @reading:early-return
  Scenario: Party A demands its bonds during a long period of notice
    Party B has given four weeks' notice. Party A asks for the bonds after two of them, while they
    still count for 900,000.

    Given Party B holds 1,000,000 of "Bund 2030" as Margin
    And Party B delivered an Ineligibility Notice on Monday 2 March 2026
    And the notice names Monday 30 March 2026
    And the giver has demanded its return
    When the standing of that Margin on Monday 16 March 2026 is determined
    Then it counts for EUR 900,000 as Margin
    And on the "from-date" reading, the holder need not return it
    But on the "from-notice" reading, the holder must return it
