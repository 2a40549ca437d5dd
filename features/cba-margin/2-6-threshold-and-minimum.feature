@clause:2(6)
Feature: Exposure Threshold and Minimum Transfer Amount
  The Recipient may call only for the part of the Adjusted Net Exposure above its own threshold,
  and only if that part is more than the minimum.

  Background:
    Given an agreement in CZK

  @id:no-limits-agreed @limb:limits-default-to-zero
  Scenario: With no limits agreed, one haléř can be called
    The threshold and the minimum are both zero, and 0.01 is more than that.

    Given a derivative worth CZK 0.01 to Party A
    When margin is calculated
    Then the Net Exposure is CZK 0.01 in favour of Party A
    And Party B must transfer CZK 0.01 to Party A

  @id:above-threshold @limb:threshold
  Scenario: Only the part above Party A's threshold is called
    5,000,000 less Party A's threshold of 2,000,000 is 3,000,000. Party B's threshold plays no
    part.

    Given an Exposure Threshold of CZK 2,000,000 for Party A
    And an Exposure Threshold of CZK 500,000 for Party B
    And a derivative worth CZK 5,000,000 to Party A
    When margin is calculated
    Then the Net Exposure is CZK 5,000,000 in favour of Party A
    And the Adjusted Net Exposure is CZK 5,000,000 in favour of Party A
    And Party B must transfer CZK 3,000,000 to Party A

  @id:party-b-threshold @limb:threshold
  Scenario: Party B's call is reduced by Party B's threshold
    5,000,000 less Party B's threshold of 500,000 is 4,500,000.

    Given an Exposure Threshold of CZK 2,000,000 for Party A
    And an Exposure Threshold of CZK 500,000 for Party B
    And a derivative worth CZK 5,000,000 to Party B
    When margin is calculated
    Then the Net Exposure is CZK 5,000,000 in favour of Party B
    And the Adjusted Net Exposure is CZK 5,000,000 in favour of Party B
    And Party A must transfer CZK 4,500,000 to Party B

  @id:below-threshold @limb:threshold
  Scenario: An exposure below the threshold gives no call either way
    1,999,999.99 is within Party A's threshold of 2,000,000.

    Given an Exposure Threshold of CZK 2,000,000 for Party A
    And a derivative worth CZK 1,999,999.99 to Party A
    When margin is calculated
    Then the Net Exposure is CZK 1,999,999.99 in favour of Party A
    And the Adjusted Net Exposure is CZK 1,999,999.99 in favour of Party A
    And no Margin is due

  @id:equal-to-threshold @limb:threshold
  Scenario: An exposure equal to the threshold gives no call
    2,000,000 less 2,000,000 is nothing.

    Given an Exposure Threshold of CZK 2,000,000 for Party B
    And a derivative worth CZK 2,000,000 to Party B
    When margin is calculated
    Then the Net Exposure is CZK 2,000,000 in favour of Party B
    And the Adjusted Net Exposure is CZK 2,000,000 in favour of Party B
    And no Margin is due

  @id:just-above-threshold @limb:threshold @limb:limits-default-to-zero
  Scenario: One haléř above the threshold is called where there is no minimum
    2,000,000.01 less 2,000,000 is 0.01.

    Given an Exposure Threshold of CZK 2,000,000 for Party A
    And a derivative worth CZK 2,000,000.01 to Party A
    When margin is calculated
    Then the Net Exposure is CZK 2,000,000.01 in favour of Party A
    And the Adjusted Net Exposure is CZK 2,000,000.01 in favour of Party A
    And Party B must transfer CZK 0.01 to Party A

  @id:limits-for-one-party @limb:limits-default-to-zero
  Scenario: Limits agreed for one party's calls leave the other's at zero
    Both limits are Party A's, so Party B calls its whole 100,000.

    Given an Exposure Threshold of CZK 2,000,000 for Party A
    And a Minimum Transfer Amount of CZK 500,000 for calls by Party A
    And a derivative worth CZK 100,000 to Party B
    When margin is calculated
    Then the Net Exposure is CZK 100,000 in favour of Party B
    And the Adjusted Net Exposure is CZK 100,000 in favour of Party B
    And Party A must transfer CZK 100,000 to Party B

  @id:threshold-after-independent-amount @limb:threshold
  Scenario: The threshold is tested on the Adjusted Net Exposure
    1,500,000 is within the threshold, but the Independent Amount raises it to 2,500,000. That
    is 500,000 above.

    Given an Exposure Threshold of CZK 2,000,000 for Party A
    And an Independent Amount of CZK 1,000,000 in favour of Party A
    And a derivative worth CZK 1,500,000 to Party A
    When margin is calculated
    Then the Net Exposure is CZK 1,500,000 in favour of Party A
    And the Adjusted Net Exposure is CZK 2,500,000 in favour of Party A
    And Party B must transfer CZK 500,000 to Party A

  @id:threshold-on-call-back @limb:threshold
  Scenario: An ordinary call for Margin back is reduced by the caller's own threshold
    Party A holds 8,000,000 against 5,000,000, so 3,000,000 favours Party B. Its threshold of
    2,000,000 leaves 1,000,000. The separate right under 2(7)(b) is not part of this call.

    Given an Exposure Threshold of CZK 2,000,000 for Party A
    And an Exposure Threshold of CZK 2,000,000 for Party B
    And a derivative worth CZK 5,000,000 to Party A
    And Party A holds CZK 8,000,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is CZK 3,000,000 in favour of Party B
    And the Adjusted Net Exposure is CZK 3,000,000 in favour of Party B
    And Party A must transfer CZK 1,000,000 to Party B

  @id:threshold-with-unmet-call @limb:threshold @limb:unmet-call
  Scenario: The threshold counts twice while a call is unmet
    An exposure of 5,000,000 led to a call for 3,000,000. The whole 5,000,000 is deducted from
    today's 8,000,000, and the threshold then takes 2,000,000 off the remaining 3,000,000.

    Given an Exposure Threshold of CZK 2,000,000 for Party A
    And a derivative worth CZK 8,000,000 to Party A
    And Party A has an unmet call made on an exposure of CZK 5,000,000
    When margin is calculated
    Then the Net Exposure is CZK 3,000,000 in favour of Party A
    And the Adjusted Net Exposure is CZK 3,000,000 in favour of Party A
    And Party B must transfer CZK 1,000,000 to Party A

  @id:threshold-with-unmet-call-by-b @limb:threshold @limb:unmet-call
  Scenario: The exposure behind Party B's unmet call is deducted, and not just the sum called
    An exposure of 2,000,000 led to a call for 1,500,000. The whole 2,000,000 is deducted from
    today's 3,200,000, and the threshold then takes 500,000 off the remaining 1,200,000.

    Given an Exposure Threshold of CZK 500,000 for Party B
    And a derivative worth CZK 3,200,000 to Party B
    And Party B has an unmet call made on an exposure of CZK 2,000,000
    When margin is calculated
    Then the Net Exposure is CZK 1,200,000 in favour of Party B
    And the Adjusted Net Exposure is CZK 1,200,000 in favour of Party B
    And Party A must transfer CZK 700,000 to Party B

  @id:equal-to-minimum @limb:minimum-exceeded
  Scenario: A call for exactly the minimum cannot be made
    The annex requires more than the minimum, and 500,000 is not more than 500,000.

    Given a Minimum Transfer Amount of CZK 500,000
    And a derivative worth CZK 500,000 to Party A
    When margin is calculated
    Then the Net Exposure is CZK 500,000 in favour of Party A
    And no Margin is due

  @id:just-above-minimum @limb:minimum-exceeded
  Scenario: One haléř above the minimum, the whole amount moves
    500,000.01 is more than the minimum, which is not deducted.

    Given a Minimum Transfer Amount of CZK 500,000
    And a derivative worth CZK 500,000.01 to Party B
    When margin is calculated
    Then the Net Exposure is CZK 500,000.01 in favour of Party B
    And Party A must transfer CZK 500,000.01 to Party B

  @id:just-below-minimum @limb:minimum-exceeded
  Scenario: An amount below the caller's minimum does not move
    499,999.99 is below the 500,000 agreed for Party B's calls. Party A's lower minimum plays no
    part.

    Given a Minimum Transfer Amount of CZK 100,000 for calls by Party A
    And a Minimum Transfer Amount of CZK 500,000 for calls by Party B
    And a derivative worth CZK 499,999.99 to Party B
    When margin is calculated
    Then the Net Exposure is CZK 499,999.99 in favour of Party B
    And no Margin is due

  @id:callers-minimum @limb:minimum-exceeded
  Scenario: The Provider's higher minimum does not stop a call
    300,000 is more than the 100,000 agreed for Party A's calls.

    Given a Minimum Transfer Amount of CZK 100,000 for calls by Party A
    And a Minimum Transfer Amount of CZK 500,000 for calls by Party B
    And a derivative worth CZK 300,000 to Party A
    When margin is calculated
    Then the Net Exposure is CZK 300,000 in favour of Party A
    And Party B must transfer CZK 300,000 to Party A

  @id:minimum-after-threshold @limb:threshold @limb:minimum-exceeded
  Scenario: The minimum is tested on what is left after the threshold
    2,400,000 less the threshold is 400,000, which is below the minimum of 500,000.

    Given an Exposure Threshold of CZK 2,000,000 for Party B
    And a Minimum Transfer Amount of CZK 500,000
    And a derivative worth CZK 2,400,000 to Party B
    When margin is calculated
    Then the Net Exposure is CZK 2,400,000 in favour of Party B
    And the Adjusted Net Exposure is CZK 2,400,000 in favour of Party B
    And no Margin is due

  @id:minimum-in-exact-arithmetic @limb:minimum-exceeded
  Scenario: A sum that exactly equals the minimum does not move
    100,000.10 plus 200,000.20 is exactly 300,000.30. Binary floating point makes it slightly
    more.

    Given a Minimum Transfer Amount of CZK 300,000.30
    And a derivative worth CZK 100,000.10 to Party A
    And a derivative worth CZK 200,000.20 to Party A
    When margin is calculated
    Then the Net Exposure is CZK 300,000.30 in favour of Party A
    And no Margin is due

  @id:limits-for-each-group @limb:threshold @limb:minimum-exceeded
  Scenario: Each group has the whole threshold and the whole minimum
    After the threshold of 2,000,000, the loans leave 400,000, which is below the minimum. The
    derivatives leave 600,000, which moves.

    Given an Exposure Threshold of CZK 2,000,000 for Party A
    And a Minimum Transfer Amount of CZK 500,000
    And "Morava share" is priced at CZK 1,000
    And a securities loan in which Party B borrowed 2,400 of "Morava share"
    And its Margin Ratio is 100%
    And a derivative worth CZK 2,600,000 to Party A
    When margin is calculated
    Then the Net Exposure for the securities loans is CZK 2,400,000 in favour of Party A
    And the Adjusted Net Exposure for the securities loans is CZK 2,400,000 in favour of Party A
    And no Margin is due for the securities loans
    And the Net Exposure for the derivatives is CZK 2,600,000 in favour of Party A
    And the Adjusted Net Exposure for the derivatives is CZK 2,600,000 in favour of Party A
    And Party B must transfer CZK 600,000 to Party A for the derivatives

  @id:threshold-on-two-figures @limb:threshold
  Scenario: The threshold applies to the figure taken from two Valuation Agents
    The figures are 5,000,000 apart, and half is 2,500,000. Party B's threshold leaves 500,000.

    Given an Exposure Threshold of CZK 2,000,000 for Party B
    And Party A calculates its own figure as CZK -2,000,000
    And Party B calculates its own figure as CZK 3,000,000
    When the two figures are compared
    Then the Net Exposure is CZK 2,500,000 in favour of Party B
    And the Adjusted Net Exposure is CZK 2,500,000 in favour of Party B
    And Party A must transfer CZK 500,000 to Party B

  @id:minimum-on-two-figures @limb:minimum-exceeded
  Scenario: The minimum applies to the figure taken from two Valuation Agents
    Party A's own 600,000 is above the minimum, but half of the gap of 800,000 is only
    400,000.

    Given a Minimum Transfer Amount of CZK 500,000
    And Party A calculates its own figure as CZK 600,000
    And Party B calculates its own figure as CZK -200,000
    When the two figures are compared
    Then the Net Exposure is CZK 400,000 in favour of Party A
    And the Adjusted Net Exposure is CZK 400,000 in favour of Party A
    And no Margin is due

  @id:delivery-equal-to-minimum @limb:minimum-exceeded
  Scenario: A delivery equal to the caller's minimum is not acceptable
    500,000 covers the call, but is not more than the minimum agreed for Party B's calls.

    Given a Minimum Transfer Amount of CZK 100,000 for calls by Party A
    And a Minimum Transfer Amount of CZK 500,000 for calls by Party B
    And Party B has called for CZK 500,000
    And the other party offers CZK 500,000 in cash
    When the delivery is checked
    Then the delivery is enough
    And the delivery does not exceed the Minimum Transfer Amount
    And the delivery is not acceptable

  @id:delivery-just-above-minimum @limb:minimum-exceeded
  Scenario: A delivery one haléř above the caller's minimum is acceptable
    500,000.01 is more than the minimum for Party A's calls. Party B's higher minimum plays no
    part.

    Given a Minimum Transfer Amount of CZK 500,000 for calls by Party A
    And a Minimum Transfer Amount of CZK 900,000 for calls by Party B
    And Party A has called for CZK 500,000.01
    And the other party offers CZK 500,000.01 in cash
    When the delivery is checked
    Then the delivery exceeds the Minimum Transfer Amount
    And the delivery is acceptable

  @id:minimum-on-market-value @limb:minimum-exceeded
  Scenario: A delivery is tested against the minimum before its Valuation Percentage
    The bonds count for only 480,000 at 80%, but their Market Value of 600,000 is above the minimum.
    The call is taken as made, and only the delivery is tested here.

    Given a Minimum Transfer Amount of CZK 500,000
    And "Vltava bond" is eligible at a Valuation Percentage of 80%
    And "Vltava bond" is priced at CZK 10,000
    And Party A has called for CZK 480,000
    And the other party offers 60 of "Vltava bond"
    When the delivery is checked
    Then its eligible items have a Market Value of CZK 600,000
    And it is worth CZK 480,000 after Valuation Percentages
    And the delivery exceeds the Minimum Transfer Amount
    And the delivery is acceptable

  @id:minimum-on-market-value-of-cash @limb:minimum-exceeded
  Scenario: Foreign cash is tested against the minimum before its Valuation Percentage
    EUR 8,400 at 25 has a Market Value of 210,000, which is above the minimum of 200,000. It does
    not matter that at 90% it counts for only 189,000.

    Given a Minimum Transfer Amount of CZK 200,000
    And cash in EUR is eligible at a Valuation Percentage of 90%
    And EUR 1 is worth CZK 25
    And Party B has called for CZK 185,000
    And the other party offers EUR 8,400 in cash
    When the delivery is checked
    Then its eligible items have a Market Value of CZK 210,000
    And it is worth CZK 189,000 after Valuation Percentages
    And the delivery exceeds the Minimum Transfer Amount
    And the delivery is acceptable

  @id:minimum-ignores-ineligible-items @limb:minimum-exceeded
  Scenario: Items that are not eligible do not help a delivery over the minimum
    Only the 400,000 in cash counts. The unlisted bonds, worth 600,000, are left out.

    Given a Minimum Transfer Amount of CZK 500,000
    And "Vltava bond" is priced at CZK 10,000
    And Party B has called for CZK 1,000,000
    And the other party offers CZK 400,000 in cash
    And the other party offers 60 of "Vltava bond"
    When the delivery is checked
    Then the delivery is not eligible
    And its eligible items have a Market Value of CZK 400,000
    And the delivery does not exceed the Minimum Transfer Amount
    And the delivery is not acceptable

  @id:limits-do-not-bar-return @limb:returns-excepted @limb:return-on-discharge
  Scenario: Neither limit holds back a return on discharge
    The 300,000 is below both the threshold and the minimum, and still goes back in full.

    Given an Exposure Threshold of CZK 2,000,000 for Party A
    And an Exposure Threshold of CZK 2,000,000 for Party B
    And a Minimum Transfer Amount of CZK 500,000
    And Party A holds CZK 300,000 in cash as Margin for the repos
    And Party A has performed all its obligations
    And Party B has performed all its obligations
    When the rights to a return are determined
    Then Party A must return to Party B all Margin held, worth CZK 300,000

  @id:minimum-does-not-bar-return @limb:returns-excepted @limb:return-on-discharge
  Scenario: Securities worth less than the minimum go back on discharge
    Party B's 4 bonds are worth 40,000, which is under the minimum of 100,000. Both parties have
    performed, so the bonds go back all the same.

    Given a Minimum Transfer Amount of CZK 100,000
    And "Vltava bond" is eligible
    And "Vltava bond" is priced at CZK 10,000
    And Party B holds 4 of "Vltava bond" as Margin for the securities loans
    And Party A has performed all its obligations
    And Party B has performed all its obligations
    When the rights to a return are determined
    Then Party B must return to Party A all Margin held, worth CZK 40,000

  @id:minimum-on-margin-alone @limb:minimum-exceeded @limb:returns-excepted @reading:empty-group
  Scenario: Margin below the minimum is left in a group with no Transaction
    No Transaction is left, and Party B is exposed for the 50,000 that it gave. That is under the
    minimum of 100,000. It stays if the limits apply, and goes back if the call is itself a return
    under 2(7).

    Given a Minimum Transfer Amount of CZK 100,000
    And Party A holds CZK 50,000 in cash as Margin for the derivatives
    When margin is calculated
    Then the Net Exposure is CZK 50,000 in favour of Party B
    And on the "limits-apply" reading, no Margin is due
    But on the "returned" reading, Party A must transfer CZK 50,000 to Party B

  @id:threshold-on-margin-alone @limb:threshold @limb:returns-excepted @reading:empty-group
  Scenario: Margin above the threshold is left in a group with no Transaction
    No Transaction is left, and Party A is exposed for the 500,000 that it gave. If the limits
    apply, it calls for the 300,000 above its threshold. If the call is itself a return under 2(7),
    all 500,000 goes back.

    Given an Exposure Threshold of CZK 200,000 for Party A
    And Party B holds CZK 500,000 in cash as Margin for the derivatives
    When margin is calculated
    Then the Net Exposure is CZK 500,000 in favour of Party A
    And the Adjusted Net Exposure is CZK 500,000 in favour of Party A
    And on the "limits-apply" reading, Party B must transfer CZK 300,000 to Party A
    But on the "returned" reading, Party B must transfer CZK 500,000 to Party A

  @id:interest-below-minimum @limb:minimum-exceeded @limb:month-end
  Scenario: Interest is paid even if it is less than the minimum
    The minimum governs transfers of Margin, and a payment of interest is not one. At 2% after the
    deduction, the cash earns 200 a day for 30 days.

    Given Business Days follow the CZ calendar
    And a Minimum Transfer Amount of CZK 100,000
    And Party A holds Cash Margin of CZK 3,600,000 from 1 June 2026
    And the Interbank Rate is 2.10% from 1 June 2026
    When interest for June 2026 is calculated on ACT/360
    Then Party A must pay interest of CZK 6,000 to Party B on 30 June 2026

  @id:limits-not-used-up @limb:threshold @limb:minimum-exceeded
  Scenario: A call in one group uses up neither limit for the others
    Party A is exposed on three derivatives, each margined alone. The full threshold comes off
    each, leaving 2,000,000, 500,000 and 100,000. The last does not exceed the minimum.

    Given the parties calculate margin for each Transaction separately
    And an Exposure Threshold of CZK 1,000,000 for Party A
    And a Minimum Transfer Amount of CZK 200,000
    And a derivative "Swap" worth CZK 3,000,000 to Party A
    And a derivative "Forward" worth CZK 1,500,000 to Party A
    And a derivative "Option" worth CZK 1,100,000 to Party A
    When margin is calculated
    Then the Adjusted Net Exposure for group "Swap" is CZK 3,000,000 in favour of Party A
    And Party B must transfer CZK 2,000,000 to Party A for group "Swap"
    And the Adjusted Net Exposure for group "Forward" is CZK 1,500,000 in favour of Party A
    And Party B must transfer CZK 500,000 to Party A for group "Forward"
    And the Adjusted Net Exposure for group "Option" is CZK 1,100,000 in favour of Party A
    And no Margin is due for group "Option"

  @id:minimum-on-call-back @limb:minimum-exceeded
  Scenario: The minimum applies when a party calls back its own Margin
    Party A holds 1,000,000 against 950,000. The 50,000 that Party B would call back is under the
    minimum.

    Given a Minimum Transfer Amount of CZK 100,000
    And a derivative worth CZK 950,000 to Party A
    And Party A holds CZK 1,000,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is CZK 50,000 in favour of Party B
    And the Adjusted Net Exposure is CZK 50,000 in favour of Party B
    And no Margin is due

  @id:exposure-reverses-to-a @limb:minimum-exceeded @limb:exposure-from-margin
  Scenario: When the exposure reverses, the return and the new Margin are one transfer
    The derivative is now worth 400,000 to Party A, and Party B still holds 400,000 from before.
    Each part is under the minimum of 500,000, but the one transfer of 800,000 is above it.

    Given a Minimum Transfer Amount of CZK 500,000
    And a derivative worth CZK 400,000 to Party A
    And Party B holds CZK 400,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is CZK 800,000 in favour of Party A
    And Party B must transfer CZK 800,000 to Party A

  @id:exposure-reverses-to-b @limb:minimum-exceeded @limb:exposure-from-margin
  Scenario: A small return is not dropped from a large transfer
    The derivative is now worth 900,000 to Party B, and Party A still holds 200,000 from before.
    The whole 1,100,000 moves, although the 200,000 by itself is under the minimum of 500,000.

    Given a Minimum Transfer Amount of CZK 500,000
    And a derivative worth CZK 900,000 to Party B
    And Party A holds CZK 200,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is CZK 1,100,000 in favour of Party B
    And Party A must transfer CZK 1,100,000 to Party B

  @id:minimum-on-bonds-returned @limb:minimum-exceeded @reading:minimum-measure
  Scenario: A call below the minimum must be met with bonds that are worth more than it
    Party B's bonds are worth 1,000,000 and count for 900,000, against 801,000. Party A's call for
    99,000 is under the minimum of 100,000. But Party B must meet it by returning bonds, and at 90%
    that takes bonds worth 110,000.

    Given a Minimum Transfer Amount of CZK 100,000
    And "Vltava bond" is eligible at a Valuation Percentage of 90%
    And "Vltava bond" is priced at CZK 1,000
    And a derivative worth CZK 801,000 to Party B
    And Party B holds 1,000 of "Vltava bond" as Margin
    When margin is calculated
    Then the Net Exposure is CZK 99,000 in favour of Party A
    And on the "amount-called" reading, no Margin is due
    But on the "market-value" reading, Party B must transfer CZK 99,000 to Party A

  @id:minimum-on-euros-returned @limb:minimum-exceeded @reading:minimum-measure
  Scenario: A call below the minimum must be met with euros that are worth more than it
    Party A's EUR 100,000 is worth 2,500,000 and counts for 2,000,000, against 1,560,000. Party B's
    call for 440,000 is under the minimum of 500,000. But Party A must meet it by repaying euros,
    and at 80% that takes euros worth 550,000.

    Given a Minimum Transfer Amount of CZK 500,000
    And cash in EUR is eligible at a Valuation Percentage of 80%
    And EUR 1 is worth CZK 25
    And a derivative worth CZK 1,560,000 to Party A
    And Party A holds EUR 100,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is CZK 440,000 in favour of Party B
    And on the "amount-called" reading, no Margin is due
    But on the "market-value" reading, Party A must transfer CZK 440,000 to Party B

  @id:minimum-with-unmet-call @limb:minimum-exceeded @limb:unmet-call
  Scenario: A further call must exceed the minimum by itself
    1,050,000 less the unmet call of 1,000,000 leaves 50,000. That is under the minimum, although
    the two together are above it.

    Given a Minimum Transfer Amount of CZK 100,000
    And a derivative worth CZK 1,050,000 to Party A
    And Party A has an unmet call made on an exposure of CZK 1,000,000
    When margin is calculated
    Then the Net Exposure is CZK 50,000 in favour of Party A
    And the Adjusted Net Exposure is CZK 50,000 in favour of Party A
    And no Margin is due

  @id:equal-to-minimum-for-b @limb:minimum-exceeded
  Scenario: Party B cannot call for an amount equal to its minimum
    100,000 does not exceed Party B's minimum of 100,000.

    Given a Minimum Transfer Amount of CZK 100,000 for calls by Party B
    And a derivative worth CZK 100,000 to Party B
    When margin is calculated
    Then the Net Exposure is CZK 100,000 in favour of Party B
    And the Adjusted Net Exposure is CZK 100,000 in favour of Party B
    And no Margin is due

  @id:limits-after-reversal @limb:threshold @limb:minimum-exceeded @reading:independent-amount-reversal
  Scenario: Where an Independent Amount reverses the exposure, the limits are those of the new Recipient
    The loan favours Party A by 1,000,000, but Party B's Independent Amount makes Party B the
    Recipient. Its threshold of 200,000 comes off 2,000,000 with signs, or off 3,000,000 if its
    own Net Exposure is nil. Party A's limits play no part.

    Given an Independent Amount of CZK 3,000,000 in favour of Party B
    And an Exposure Threshold of CZK 500,000 for Party A
    And an Exposure Threshold of CZK 200,000 for Party B
    And a Minimum Transfer Amount of CZK 4,000,000 for calls by Party A
    And "Morava share" is priced at CZK 1,000
    And a securities loan in which Party B borrowed 1,000 of "Morava share"
    And its Margin Ratio is 100%
    When margin is calculated
    Then on the "signed" reading, the Net Exposure is CZK 1,000,000 in favour of Party A
    And on the "signed" reading, the Adjusted Net Exposure is CZK 2,000,000 in favour of Party B
    And on the "signed" reading, Party A must transfer CZK 1,800,000 to Party B
    But on the "floored" reading, Party A must transfer CZK 2,800,000 to Party B

  @id:two-holdings-go-back @limb:minimum-exceeded @reading:minimum-measure
  Scenario: Two holdings that must both go back are added up for the minimum
    Party B holds bonds worth 60,000 that count for 54,000, and shares worth 50,000 that count for
    40,000. It also owes 5,000, so the call is for 99,000, which is under the minimum. Meeting it
    takes both holdings and 5,000 in cash, which are worth 115,000.

    Given a Minimum Transfer Amount of CZK 100,000
    And "Bond 2031" is eligible at a Valuation Percentage of 90%
    And "Bond 2031" is priced at CZK 100 per 100
    And "Listed shares" is eligible at a Valuation Percentage of 80%
    And "Listed shares" is priced at CZK 100
    And a derivative worth CZK 5,000 to Party A
    And Party B holds 60,000 of "Bond 2031" as Margin
    And Party B holds 500 of "Listed shares" as Margin
    When margin is calculated
    Then on the "amount-called" reading, no Margin is due
    But on the "market-value" reading, Party B must transfer CZK 99,000 to Party A

  @id:bonds-back-above-threshold @limb:minimum-exceeded @reading:minimum-measure
  Scenario: The bonds that meet a call are those that cover the part above the threshold
    Party B's bonds count for 900,000 against 751,000, so Party A is exposed for 149,000. The 99,000
    above its threshold is under the minimum, but at 90% it takes bonds worth 110,000 to meet it.

    Given a Minimum Transfer Amount of CZK 100,000
    And an Exposure Threshold of CZK 50,000 for Party A
    And "Bond 2031" is eligible at a Valuation Percentage of 90%
    And "Bond 2031" is priced at CZK 100 per 100
    And a derivative worth CZK 751,000 to Party B
    And Party B holds 1,000,000 of "Bond 2031" as Margin
    When margin is calculated
    Then on the "amount-called" reading, no Margin is due
    But on the "market-value" reading, Party B must transfer CZK 99,000 to Party A
