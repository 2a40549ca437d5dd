@clause:2(6)
Feature: Exposure Threshold and Minimum Transfer Amount
  The calling party's own threshold comes off its exposure. What is left moves if it is more than
  the minimum.

  Background:
    Given an agreement in EUR

  @id:above-threshold @limb:threshold-exceeded @limb:excess-only
  Scenario: Only the excess over the threshold is called
    500,000 − 200,000 = 300,000. The exposure itself is reported before the threshold.

    Given an Exposure Threshold of EUR 200,000 for Party A
    And a derivative worth EUR 500,000 to Party A
    When margin is calculated
    Then the Net Exposure is EUR 500,000 in favour of Party A
    And the Adjusted Net Exposure is EUR 500,000 in favour of Party A
    And Party B must transfer EUR 300,000 to Party A

  @id:cent-below-threshold @limb:threshold-exceeded
  Scenario: An exposure below the threshold gives no call either way
    199,999.99 is within the threshold, and the unused cent is owed to nobody.

    Given an Exposure Threshold of EUR 200,000 for Party A
    And a derivative worth EUR 199,999.99 to Party A
    When margin is calculated
    Then the Adjusted Net Exposure is EUR 199,999.99 in favour of Party A
    And no Margin is due

  @id:equal-to-threshold @limb:threshold-exceeded
  Scenario: An exposure equal to the threshold gives no call
    200,000 − 200,000 leaves nothing.

    Given an Exposure Threshold of EUR 200,000 for Party B
    And a derivative worth EUR 200,000 to Party B
    When margin is calculated
    Then the Adjusted Net Exposure is EUR 200,000 in favour of Party B
    And no Margin is due

  @id:cent-above-threshold @limb:threshold-exceeded @limb:excess-only @limb:limits-default-to-zero
  Scenario: One cent above the threshold is called where there is no minimum
    No minimum is agreed, so it is zero, and the excess of 0.01 moves.

    Given an Exposure Threshold of EUR 200,000 for Party B
    And a derivative worth EUR 200,000.01 to Party B
    When margin is calculated
    Then the Adjusted Net Exposure is EUR 200,000.01 in favour of Party B
    And Party A must transfer EUR 0.01 to Party B

  @id:callers-threshold @limb:threshold-exceeded @limb:excess-only
  Scenario: The threshold that applies is the calling party's
    Party B calls, so its 100,000 comes off and Party A's 400,000 does not.

    Given an Exposure Threshold of EUR 400,000 for Party A
    And an Exposure Threshold of EUR 100,000 for Party B
    And a derivative worth EUR 700,000 to Party B
    When margin is calculated
    Then the Adjusted Net Exposure is EUR 700,000 in favour of Party B
    And Party A must transfer EUR 600,000 to Party B

  @id:threshold-for-the-other-party @limb:limits-default-to-zero
  Scenario: A party with no threshold of its own calls for everything
    Only Party B has a threshold. Party A's is zero.

    Given an Exposure Threshold of EUR 400,000 for Party B
    And a derivative worth EUR 300,000 to Party A
    When margin is calculated
    Then the Adjusted Net Exposure is EUR 300,000 in favour of Party A
    And Party B must transfer EUR 300,000 to Party A

  @id:threshold-after-independent-amount @limb:threshold-exceeded @limb:excess-only
  Scenario: The threshold is set against the Adjusted Net Exposure
    The Net Exposure of 150,000 is within the threshold, but the Independent Amount lifts it to
    450,000. That is 250,000 above.

    Given an Exposure Threshold of EUR 200,000 for Party A
    And an Independent Amount of EUR 300,000 in favour of Party A
    And a derivative worth EUR 150,000 to Party A
    When margin is calculated
    Then the Net Exposure is EUR 150,000 in favour of Party A
    And the Adjusted Net Exposure is EUR 450,000 in favour of Party A
    And Party B must transfer EUR 250,000 to Party A

  @id:threshold-after-reversal @limb:threshold-exceeded
  Scenario: The threshold follows the party that calls after the Independent Amount
    Party B's Independent Amount turns 100,000 against it into 400,000 in its favour. Its own
    threshold of 50,000 then comes off.

    Given an Exposure Threshold of EUR 200,000 for Party A
    And an Exposure Threshold of EUR 50,000 for Party B
    And an Independent Amount of EUR 500,000 in favour of Party B
    And a derivative worth EUR 100,000 to Party A
    When margin is calculated
    Then the Net Exposure is EUR 100,000 in favour of Party A
    And the Adjusted Net Exposure is EUR 400,000 in favour of Party B
    And Party A must transfer EUR 350,000 to Party B

  @id:surplus-beyond-threshold @limb:threshold-exceeded @limb:excess-only
  Scenario: Surplus Margin comes back only beyond the giver's threshold
    Party A holds 800,000 against 500,000. The surplus of 300,000 is Party B's exposure, and Party
    B's threshold leaves 100,000 to call.

    Given an Exposure Threshold of EUR 200,000 for Party A
    And an Exposure Threshold of EUR 200,000 for Party B
    And a derivative worth EUR 500,000 to Party A
    And Party A holds EUR 800,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is EUR 300,000 in favour of Party B
    And Party A must transfer EUR 100,000 to Party B

  @id:surplus-within-threshold @limb:threshold-exceeded
  Scenario: Surplus Margin within the giver's threshold stays where it is
    Party A has given 150,000 too much, which is less than its own threshold.

    Given an Exposure Threshold of EUR 200,000 for Party A
    And a derivative worth EUR 500,000 to Party B
    And Party B holds EUR 650,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is EUR 150,000 in favour of Party A
    And no Margin is due

  @id:holder-within-threshold @limb:threshold-exceeded
  Scenario: A holder whose exposure is within its threshold returns nothing
    Party A holds 400,000 against 500,000. It cannot call for the other 100,000, but Party B has
    no exposure and cannot call either.

    Given an Exposure Threshold of EUR 300,000 for Party A
    And a derivative worth EUR 500,000 to Party A
    And Party A holds EUR 400,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is EUR 100,000 in favour of Party A
    And no Margin is due

  @id:cent-below-minimum @limb:minimum-exceeded
  Scenario: An amount below the minimum does not move
    99,999.99 is less than 100,000.

    Given a Minimum Transfer Amount of EUR 100,000
    And a derivative worth EUR 99,999.99 to Party A
    When margin is calculated
    Then the Net Exposure is EUR 99,999.99 in favour of Party A
    And no Margin is due

  @id:equal-to-minimum @limb:minimum-exceeded
  Scenario: Reaching the minimum is not enough
    After the threshold, 300,000 − 200,000 = 100,000 would move. That equals the minimum, and has
    to be more.

    Given an Exposure Threshold of EUR 200,000 for Party A
    And a Minimum Transfer Amount of EUR 100,000
    And a derivative worth EUR 300,000 to Party A
    When margin is calculated
    Then the Adjusted Net Exposure is EUR 300,000 in favour of Party A
    And no Margin is due

  @id:equal-to-minimum-for-b @limb:minimum-exceeded
  Scenario: Party B cannot call for an amount equal to the minimum either
    With no threshold the amount is the whole 100,000, which is not more than the minimum.

    Given a Minimum Transfer Amount of EUR 100,000
    And a derivative worth EUR 100,000 to Party B
    When margin is calculated
    Then the Net Exposure is EUR 100,000 in favour of Party B
    And no Margin is due

  @id:cent-above-minimum @limb:minimum-exceeded @limb:limits-default-to-zero
  Scenario: An amount above the minimum moves in full
    100,000.01 passes the minimum, which is not deducted. No threshold is agreed, so it is zero.

    Given a Minimum Transfer Amount of EUR 100,000
    And a derivative worth EUR 100,000.01 to Party B
    When margin is calculated
    Then the Net Exposure is EUR 100,000.01 in favour of Party B
    And Party A must transfer EUR 100,000.01 to Party B

  @id:minimum-after-threshold @limb:minimum-exceeded @limb:excess-only
  Scenario: The minimum is tested on what is left after the threshold
    The exposure of 260,000 is above both limits, but only 60,000 would move.

    Given an Exposure Threshold of EUR 200,000 for Party B
    And a Minimum Transfer Amount of EUR 100,000
    And a derivative worth EUR 260,000 to Party B
    When margin is calculated
    Then the Adjusted Net Exposure is EUR 260,000 in favour of Party B
    And no Margin is due

  @id:callers-lower-minimum @limb:minimum-exceeded
  Scenario: A call is tested against the calling party's minimum
    150,000 is above the 50,000 for Party A's calls. The 250,000 for Party B's calls is
    irrelevant.

    Given a Minimum Transfer Amount of EUR 50,000 for calls by Party A
    And a Minimum Transfer Amount of EUR 250,000 for calls by Party B
    And a derivative worth EUR 150,000 to Party A
    When margin is calculated
    Then the Net Exposure is EUR 150,000 in favour of Party A
    And Party B must transfer EUR 150,000 to Party A

  @id:callers-higher-minimum @limb:minimum-exceeded
  Scenario: The same amount does not move for the party with the higher minimum
    150,000 is below the 250,000 for Party B's calls.

    Given a Minimum Transfer Amount of EUR 50,000 for calls by Party A
    And a Minimum Transfer Amount of EUR 250,000 for calls by Party B
    And a derivative worth EUR 150,000 to Party B
    When margin is calculated
    Then the Net Exposure is EUR 150,000 in favour of Party B
    And no Margin is due

  @id:minimum-for-the-other-party @limb:limits-default-to-zero
  Scenario: A party with no minimum of its own can call for any amount
    The minimum is agreed for Party A's calls only, so Party B can call for 30,000.

    Given a Minimum Transfer Amount of EUR 250,000 for calls by Party A
    And a derivative worth EUR 30,000 to Party B
    When margin is calculated
    Then the Net Exposure is EUR 30,000 in favour of Party B
    And Party A must transfer EUR 30,000 to Party B

  @id:minimum-on-surplus @limb:minimum-exceeded
  Scenario: The minimum also holds back a small surplus
    Party A holds 60,000 too much. Party B's claim to it is an ordinary call, and is below the
    minimum.

    Given a Minimum Transfer Amount of EUR 100,000
    And a derivative worth EUR 500,000 to Party A
    And Party A holds EUR 560,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is EUR 60,000 in favour of Party B
    And no Margin is due

  @id:exposure-reverses-to-a @limb:minimum-exceeded @limb:margin-given
  Scenario: When the exposure reverses, the minimum is tested on the whole transfer
    Party B holds 400,000, and the derivative is now worth 400,000 to Party A. Party A's exposure
    is the two together. Neither the return nor the new Margin would pass the minimum alone, but
    they are one transfer of 800,000, which does.

    Given a Minimum Transfer Amount of EUR 500,000
    And a derivative worth EUR 400,000 to Party A
    And Party B holds EUR 400,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is EUR 800,000 in favour of Party A
    And Party B must transfer EUR 800,000 to Party A

  @id:exposure-reverses-to-b @limb:minimum-exceeded @limb:margin-given
  Scenario: New Margin below the minimum moves together with the return
    Party A gives back the 300,000 that it holds and adds 200,000 for the derivative. The 200,000
    is not held back by the minimum, because the transfer is 500,000.

    Given a Minimum Transfer Amount of EUR 250,000
    And a derivative worth EUR 200,000 to Party B
    And Party A holds EUR 300,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is EUR 500,000 in favour of Party B
    And Party A must transfer EUR 500,000 to Party B

  @id:cents-add-up-to-minimum @limb:minimum-exceeded
  Scenario: Cents that add up to exactly the minimum do not exceed it
    100,000.10 + 200,000.20 is exactly 300,000.30, with nothing over.

    Given a Minimum Transfer Amount of EUR 300,000.30
    And a derivative worth EUR 100,000.10 to Party A
    And a derivative worth EUR 200,000.20 to Party A
    When margin is calculated
    Then the Net Exposure is EUR 300,000.30 in favour of Party A
    And no Margin is due

  @id:cents-add-up-to-threshold @limb:threshold-exceeded
  Scenario: Cents that add up to exactly the threshold leave nothing to call
    100,000.10 + 200,000.20 is exactly the threshold, so not even a cent is due.

    Given an Exposure Threshold of EUR 300,000.30 for Party B
    And a derivative worth EUR 100,000.10 to Party B
    And a derivative worth EUR 200,000.20 to Party B
    When margin is calculated
    Then the Adjusted Net Exposure is EUR 300,000.30 in favour of Party B
    And no Margin is due

  @id:no-rounding-to-a-multiple @limb:limits-default-to-zero
  Scenario: With no limits agreed, the exact exposure is called
    The annex does not round a call up or down to a convenient multiple.

    Given a derivative worth EUR 123,456.78 to Party A
    When margin is calculated
    Then the Net Exposure is EUR 123,456.78 in favour of Party A
    And Party B must transfer EUR 123,456.78 to Party A

  @id:limits-with-foreign-margin @limb:excess-only @limb:minimum-exceeded @limb:margin-value
  Scenario: Threshold, minimum and foreign Cash Margin together
    The dollars count for 500,000 × 0.90 × 92% = 414,000, which leaves 586,000. The threshold
    brings that to 386,000, which is above the minimum.

    Given Business Days follow the TARGET calendar
    And an Exposure Threshold of EUR 200,000 for Party A
    And a Minimum Transfer Amount of EUR 100,000 for calls by Party A
    And cash in USD is eligible at a Valuation Percentage of 92%
    And the Valuation Date is Monday 2 March 2026
    And USD 1 is worth EUR 0.90
    And a derivative "D1" worth EUR 1,000,000 to Party A
    And Party A holds USD 500,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is EUR 586,000 in favour of Party A
    And the Adjusted Net Exposure is EUR 586,000 in favour of Party A
    And Party B must transfer EUR 386,000 to Party A

  @id:delivery-equal-to-minimum @limb:minimum-exceeded
  Scenario: A delivery worth exactly the minimum does not exceed it
    The 100,000 offered covers the sum asked for, but is no more than the minimum.

    Given a Minimum Transfer Amount of EUR 100,000
    And Party A has called for EUR 100,000
    And the other party offers EUR 100,000 in cash
    When the delivery is checked
    Then the delivery is enough
    And the delivery does not exceed the Minimum Transfer Amount
    And the delivery is not acceptable

  @id:delivery-above-minimum @limb:minimum-exceeded
  Scenario: A delivery one cent above the calling party's minimum exceeds it
    100,000.01 is above the minimum for Party B's calls. The higher one for Party A's calls is
    irrelevant.

    Given a Minimum Transfer Amount of EUR 250,000 for calls by Party A
    And a Minimum Transfer Amount of EUR 100,000 for calls by Party B
    And Party B has called for EUR 100,000.01
    And the other party offers EUR 100,000.01 in cash
    When the delivery is checked
    Then the delivery exceeds the Minimum Transfer Amount
    And the delivery is acceptable

  @id:minimum-on-market-value @limb:minimum-exceeded
  Scenario: A delivery is tested against the minimum before its Valuation Percentage
    The bonds count for only 99,000, but their Market Value of 110,000 is above the minimum.

    Given a Minimum Transfer Amount of EUR 100,000
    And "Bund 2030" is eligible at a Valuation Percentage of 90%
    And "Bund 2030" is priced at EUR 100 per 100
    And Party A has called for EUR 99,000
    And the other party offers 110,000 of "Bund 2030"
    When the delivery is checked
    Then its eligible items have a Market Value of EUR 110,000
    And it is worth EUR 99,000 after Valuation Percentages
    And the delivery exceeds the Minimum Transfer Amount

  @id:minimum-on-market-value-of-cash @limb:minimum-exceeded
  Scenario: Foreign cash is tested against the minimum before its Valuation Percentage too
    The dollars count at 80% for 96,000, but their Market Value of 120,000 is above the minimum.

    Given a Minimum Transfer Amount of EUR 100,000
    And cash in USD is eligible at a Valuation Percentage of 80%
    And USD 1 is worth EUR 0.80
    And Party B has called for EUR 96,000
    And the other party offers USD 150,000 in cash
    When the delivery is checked
    Then its eligible items have a Market Value of EUR 120,000
    And the delivery exceeds the Minimum Transfer Amount

  @id:small-call-for-bonds-by-b @limb:minimum-exceeded @reading:minimum-measure
  Scenario: Party B's call is below the minimum, but the bonds that would meet it are above it
    The bonds that Party A holds count for 900,000 against 801,000, so Party B is exposed for
    99,000. That is below the minimum. But Party A would have to meet the call by giving those bonds
    back, and at 90% it takes bonds worth 110,000 to do so.

    Given a Minimum Transfer Amount of EUR 100,000
    And "Bund 2030" is eligible at a Valuation Percentage of 90%
    And "Bund 2030" is priced at EUR 100 per 100
    And a derivative worth EUR 801,000 to Party A
    And Party A holds 1,000,000 of "Bund 2030" as Margin
    When margin is calculated
    Then the Net Exposure is EUR 99,000 in favour of Party B
    And on the "amount-called" reading, no Margin is due
    But on the "market-value" reading, Party A must transfer EUR 99,000 to Party B

  @id:small-call-for-bonds-by-a @limb:minimum-exceeded @reading:minimum-measure
  Scenario: Party A's call is below the minimum, but the bonds that would meet it are above it
    The bonds that Party B holds count for 1,600,000 against 1,360,000, so Party A is exposed for
    240,000. At 80% it takes bonds worth 300,000 to meet that call. The minimum lies between the two
    figures.

    Given a Minimum Transfer Amount of EUR 250,000
    And "Bund 2030" is eligible at a Valuation Percentage of 80%
    And "Bund 2030" is priced at EUR 100 per 100
    And a derivative worth EUR 1,360,000 to Party B
    And Party B holds 2,000,000 of "Bund 2030" as Margin
    When margin is calculated
    Then the Net Exposure is EUR 240,000 in favour of Party A
    And on the "amount-called" reading, no Margin is due
    But on the "market-value" reading, Party B must transfer EUR 240,000 to Party A

  @id:return-ignores-limits @limb:return-free-of-limits
  Scenario: A return on discharge is free of both limits
    The 40,000 held is below the threshold and the minimum, and goes back all the same.

    Given an Exposure Threshold of EUR 200,000 for Party A
    And an Exposure Threshold of EUR 200,000 for Party B
    And a Minimum Transfer Amount of EUR 100,000
    And Party A holds EUR 40,000 in cash as Margin for the derivatives
    And Party A has performed all its obligations
    And Party B has performed all its obligations
    When the rights to a return are determined
    Then Party A must return to Party B all Margin held, worth EUR 40,000

  @id:small-return-to-a @limb:return-free-of-limits
  Scenario: The last small sum goes back on discharge
    Both parties have performed, so the minimum does not let Party B keep the 5,000.

    Given a Minimum Transfer Amount of EUR 250,000
    And Party B holds EUR 5,000 in cash as Margin for the repos
    And Party A has performed all its obligations
    And Party B has performed all its obligations
    When the rights to a return are determined
    Then Party B must return to Party A all Margin held, worth EUR 5,000

  @id:minimum-on-margin-alone @limb:minimum-exceeded @limb:return-free-of-limits @reading:empty-group
  Scenario: Margin below the minimum is held for a group with no Transaction left
    Party B is exposed for the 50,000 that it gave. As an ordinary call, that is below the minimum.
    As a return under 2(7), it goes back all the same.

    Given a Minimum Transfer Amount of EUR 100,000
    And Party A holds EUR 50,000 in cash as Margin for the derivatives
    When margin is calculated
    Then the Net Exposure is EUR 50,000 in favour of Party B
    And on the "limits-apply" reading, no Margin is due
    But on the "returned" reading, Party A must transfer EUR 50,000 to Party B

  @id:threshold-on-margin-alone @limb:excess-only @limb:return-free-of-limits @reading:empty-group
  Scenario: A party with a threshold has given Margin for a group with no Transaction left
    Party A is exposed for the 500,000 that it gave. An ordinary call is for the 300,000 above its
    threshold. A return under 2(7) is of the whole 500,000.

    Given an Exposure Threshold of EUR 200,000 for Party A
    And Party B holds EUR 500,000 in cash as Margin for the derivatives
    When margin is calculated
    Then the Net Exposure is EUR 500,000 in favour of Party A
    And the Adjusted Net Exposure is EUR 500,000 in favour of Party A
    And on the "limits-apply" reading, Party B must transfer EUR 300,000 to Party A
    But on the "returned" reading, Party B must transfer EUR 500,000 to Party A

  @id:interest-below-minimum @limb:minimum-exceeded @limb:monthly-payment
  Scenario: Interest is paid even if it is less than the minimum
    The minimum governs transfers of Margin, and a payment of interest is not one. At 2% the cash
    earns 200 a day for 30 days.

    Given Business Days follow the TARGET calendar
    And a Minimum Transfer Amount of EUR 100,000
    And Party A holds Cash Margin of EUR 3,600,000 from 1 June 2026
    And the reference rate is 2% from 1 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then Party A must pay interest of EUR 6,000 to Party B on Thursday 2 July 2026

  @id:limits-with-unmet-call @limb:threshold-exceeded @limb:minimum-exceeded
  Scenario: Both limits still apply while an earlier call is unmet
    The earlier call is not deducted, and the exposure has since fallen to 250,000. The 50,000
    above the threshold is under the minimum, so there is no new call.

    Given an Exposure Threshold of EUR 200,000 for Party A
    And a Minimum Transfer Amount of EUR 100,000
    And a derivative worth EUR 250,000 to Party A
    And Party A has an unmet call made on an exposure of EUR 400,000
    When margin is calculated
    Then the Net Exposure is EUR 250,000 in favour of Party A
    And the Adjusted Net Exposure is EUR 250,000 in favour of Party A
    And no Margin is due

  @id:two-holdings-go-back @limb:minimum-exceeded @reading:minimum-measure
  Scenario: Two holdings that must both go back are added up for the minimum
    Party B holds bonds worth 60,000 that count for 54,000, and shares worth 50,000 that count for
    40,000. It also owes 5,000, so the call is for 99,000, which is under the minimum. Meeting it
    takes both holdings and 5,000 in cash, which are worth 115,000.

    Given a Minimum Transfer Amount of EUR 100,000
    And "Bond 2031" is eligible at a Valuation Percentage of 90%
    And "Bond 2031" is priced at EUR 100 per 100
    And "Listed shares" is eligible at a Valuation Percentage of 80%
    And "Listed shares" is priced at EUR 100
    And a derivative worth EUR 5,000 to Party A
    And Party B holds 60,000 of "Bond 2031" as Margin
    And Party B holds 500 of "Listed shares" as Margin
    When margin is calculated
    Then on the "amount-called" reading, no Margin is due
    But on the "market-value" reading, Party B must transfer EUR 99,000 to Party A

  @id:bonds-back-above-threshold @limb:minimum-exceeded @reading:minimum-measure
  Scenario: The bonds that meet a call are those that cover the part above the threshold
    Party B's bonds count for 900,000 against 751,000, so Party A is exposed for 149,000. The 99,000
    above its threshold is under the minimum, but at 90% it takes bonds worth 110,000 to meet it.

    Given a Minimum Transfer Amount of EUR 100,000
    And an Exposure Threshold of EUR 50,000 for Party A
    And "Bond 2031" is eligible at a Valuation Percentage of 90%
    And "Bond 2031" is priced at EUR 100 per 100
    And a derivative worth EUR 751,000 to Party B
    And Party B holds 1,000,000 of "Bond 2031" as Margin
    When margin is calculated
    Then on the "amount-called" reading, no Margin is due
    But on the "market-value" reading, Party B must transfer EUR 99,000 to Party A
