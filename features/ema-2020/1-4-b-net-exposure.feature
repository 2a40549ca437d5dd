@clause:1(4)
Feature: Net Exposure and the value of Margin
  Derivatives count at their close-out value. Margin counts after its Valuation Percentage, and
  whatever is unpaid on it counts in full.

  Background:
    Given an agreement in EUR
    And "Bund 2030" is priced at EUR 100 per 100

  @id:derivatives-net @limb:net-derivatives
  Scenario: Derivatives count at their net close-out value
    Party B is owed 900,000 + 150,000 and owes 400,000, which leaves 650,000.

    Given a derivative worth EUR 900,000 to Party B
    And a derivative worth EUR 400,000 to Party A
    And a derivative worth EUR 150,000 to Party B
    When margin is calculated
    Then the Net Exposure is EUR 650,000 in favour of Party B
    And Party A must transfer EUR 650,000 to Party B

  @id:margin-held-by-a @limb:margin-held @limb:cash-value
  Scenario: Margin held reduces the holder's exposure
    Euro count at their face amount: 800,000 − 500,000 = 300,000.

    Given a derivative worth EUR 800,000 to Party A
    And Party A holds EUR 500,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is EUR 300,000 in favour of Party A
    And Party B must transfer EUR 300,000 to Party A

  @id:margin-given-by-b @limb:margin-given
  Scenario: Margin given adds to the giver's exposure
    Party B is owed 200,000 on the derivative, and has 500,000 of Margin with Party A as well.

    Given a derivative worth EUR 200,000 to Party B
    And Party A holds EUR 500,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is EUR 700,000 in favour of Party B
    And Party A must transfer EUR 700,000 to Party B

  @id:surplus-margin @limb:margin-given
  Scenario: Surplus Margin is an exposure of the party that gave it
    Party A has given 800,000 and now owes only 500,000, so it can call for 300,000.

    Given a derivative worth EUR 500,000 to Party B
    And Party B holds EUR 800,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is EUR 300,000 in favour of Party A
    And Party B must transfer EUR 300,000 to Party A

  @id:margin-both-ways @limb:margin-given @limb:margin-held @limb:margin-value
  Scenario: Several items held on both sides are each counted once
    Party A holds 200,000 in cash and bonds that count for 450,000. It has given 100,000. Its
    exposure is 1,000,000 − 650,000 + 100,000 = 450,000.

    Given "Bund 2030" is eligible at a Valuation Percentage of 90%
    And a derivative worth EUR 1,000,000 to Party A
    And Party A holds EUR 200,000 in cash as Margin
    And Party A holds 500,000 of "Bund 2030" as Margin
    And Party B holds EUR 100,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is EUR 450,000 in favour of Party A
    And Party B must transfer EUR 450,000 to Party A

  @id:securities-at-margin-value @limb:margin-value
  Scenario: Margin Securities count at their price times their Valuation Percentage
    The bonds are worth 2,000,000 × 105 ÷ 100 = 2,100,000, and count at 90% for 1,890,000.

    Given "OAT 2032" is eligible at a Valuation Percentage of 90%
    And "OAT 2032" is priced at EUR 105 per 100
    And a derivative worth EUR 2,000,000 to Party B
    And Party B holds 2,000,000 of "OAT 2032" as Margin
    When margin is calculated
    Then the Net Exposure is EUR 110,000 in favour of Party B
    And Party A must transfer EUR 110,000 to Party B

  @id:percentage-applied-once @limb:margin-value
  Scenario: One Valuation Percentage is applied, once, to foreign securities
    The bonds are worth 400,000 in euro and count at 90% for 360,000. The percentage agreed for
    dollar cash has no bearing on dollar bonds.

    Given "Treasury 2031" is eligible at a Valuation Percentage of 90%
    And cash in USD is eligible at a Valuation Percentage of 92%
    And USD 1 is worth EUR 0.80
    And "Treasury 2031" is priced at USD 100 per 100
    And a derivative worth EUR 500,000 to Party A
    And Party A holds 500,000 of "Treasury 2031" as Margin
    When margin is calculated
    Then the Net Exposure is EUR 140,000 in favour of Party A
    And Party B must transfer EUR 140,000 to Party A

  @id:listed-without-percentage @limb:margin-value
  Scenario: Securities listed with no Valuation Percentage count in full
    10,000 shares at 50 count for 500,000, which leaves 300,000.

    Given "Acme shares" is eligible
    And "Acme shares" is priced at EUR 50
    And a derivative worth EUR 800,000 to Party A
    And Party A holds 10,000 of "Acme shares" as Margin
    When margin is calculated
    Then the Net Exposure is EUR 300,000 in favour of Party A
    And Party B must transfer EUR 300,000 to Party A

  @id:base-cash-with-percentage @limb:margin-value @limb:cash-value
  Scenario: A Valuation Percentage can apply to cash in the Base Currency
    1,000,000 at 98% counts for 980,000.

    Given cash in EUR is eligible at a Valuation Percentage of 98%
    And a derivative worth EUR 1,000,000 to Party B
    And Party B holds EUR 1,000,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure is EUR 20,000 in favour of Party B
    And Party A must transfer EUR 20,000 to Party B

  @id:margin-price-missing @limb:margin-value
  Scenario: Margin Securities cannot be valued without a price
    The bonds are eligible and have to be counted, but no price is given for them.

    Given "OAT 2032" is eligible
    And a derivative worth EUR 800,000 to Party A
    And Party A holds 500,000 of "OAT 2032" as Margin
    When margin is calculated
    Then no answer can be given

  @id:distribution-held-by-a @limb:margin-distributions
  Scenario: A Distribution on Margin counts without the Valuation Percentage
    The bonds count for 900,000 and the coupon for all of its 50,000, which leaves 1,200,000 −
    950,000 = 250,000.

    Given "Bund 2030" is eligible at a Valuation Percentage of 90%
    And a derivative worth EUR 1,200,000 to Party A
    And Party A holds 1,000,000 of "Bund 2030" as Margin
    And a Distribution of EUR 50,000 on it has not been passed on
    When margin is calculated
    Then the Net Exposure is EUR 250,000 in favour of Party A
    And Party B must transfer EUR 250,000 to Party A

  @id:distribution-held-by-b @limb:margin-distributions
  Scenario: An unpaid Distribution can leave the holder with a surplus
    The bonds cover Party B exactly, so the coupon of 30,000 that it has kept is Party A's
    exposure.

    Given "Bund 2030" is eligible
    And a derivative worth EUR 1,000,000 to Party B
    And Party B holds 1,000,000 of "Bund 2030" as Margin
    And a Distribution of EUR 30,000 on it has not been passed on
    When margin is calculated
    Then the Net Exposure is EUR 30,000 in favour of Party A
    And Party B must transfer EUR 30,000 to Party A

  @id:interest-held-by-a @limb:margin-interest
  Scenario: Unpaid interest counts with the cash
    Party A owes back 10,000,000 and interest of 20,000, which leaves 10,500,000 − 10,020,000 =
    480,000.

    Given a derivative worth EUR 10,500,000 to Party A
    And Party A holds EUR 10,000,000 in cash as Margin
    And interest of EUR 20,000 has accrued on it and is unpaid
    When margin is calculated
    Then the Net Exposure is EUR 480,000 in favour of Party A
    And Party B must transfer EUR 480,000 to Party A

  @id:interest-without-percentage @limb:margin-interest @limb:margin-value
  Scenario: The Valuation Percentage does not touch the interest
    The cash counts at 90% for 9,000,000 and the interest for all of its 50,000, which leaves
    950,000.

    Given cash in EUR is eligible at a Valuation Percentage of 90%
    And a derivative worth EUR 10,000,000 to Party B
    And Party B holds EUR 10,000,000 in cash as Margin
    And interest of EUR 50,000 has accrued on it and is unpaid
    When margin is calculated
    Then the Net Exposure is EUR 950,000 in favour of Party B
    And Party A must transfer EUR 950,000 to Party B

  @id:foreign-interest-without-percentage @limb:margin-interest @limb:margin-value
  Scenario: Interest on foreign cash is converted, and then counts in full
    The dollars are 4,000,000 in euro and count at 90% for 3,600,000. Their interest is 40,000 in
    euro. That leaves 4,000,000 − 3,640,000 = 360,000.

    Given cash in USD is eligible at a Valuation Percentage of 90%
    And USD 1 is worth EUR 0.80
    And a derivative worth EUR 4,000,000 to Party A
    And Party A holds USD 5,000,000 in cash as Margin
    And interest of USD 50,000 has accrued on it and is unpaid
    When margin is calculated
    Then the Net Exposure is EUR 360,000 in favour of Party A
    And Party B must transfer EUR 360,000 to Party A

  @id:negative-accrual-not-elected @limb:margin-interest @limb:interest-floor
  Scenario: Negative interest is left out where it has not been elected
    The −20,000 is treated as nil, so the Margin counts for 10,000,000.

    Given a derivative worth EUR 10,500,000 to Party A
    And Party A holds EUR 10,000,000 in cash as Margin
    And interest of EUR -20,000 has accrued on it and is unpaid
    When margin is calculated
    Then the Net Exposure is EUR 500,000 in favour of Party A
    And Party B must transfer EUR 500,000 to Party A

  @id:negative-accrual-item-by-item @limb:margin-interest @limb:interest-floor
  Scenario: Negative interest on one lot of cash reduces the interest on another
    The two lots are one debt in euros, so their interest nets to 20,000. That is not negative, so
    the floor does not apply. It leaves 10,500,000 − 10,020,000 = 480,000.

    Given a derivative worth EUR 10,500,000 to Party B
    And Party B holds EUR 6,000,000 in cash as Margin
    And interest of EUR 30,000 has accrued on it and is unpaid
    And Party B holds EUR 4,000,000 in cash as Margin
    And interest of EUR -10,000 has accrued on it and is unpaid
    When margin is calculated
    Then the Net Exposure is EUR 480,000 in favour of Party B
    And Party A must transfer EUR 480,000 to Party B

  @id:lots-net-below-zero @limb:margin-interest @limb:interest-floor
  Scenario: Interest that nets to less than zero over the lots counts as nil
    The interest on Party A's two lots nets to 10,000 − 30,000 = −20,000. Negative Interest is not
    elected, so that is nil, and the Margin counts for 10,000,000.

    Given a derivative worth EUR 10,500,000 to Party A
    And Party A holds EUR 6,000,000 in cash as Margin
    And interest of EUR -30,000 has accrued on it and is unpaid
    And Party A holds EUR 4,000,000 in cash as Margin
    And interest of EUR 10,000 has accrued on it and is unpaid
    When margin is calculated
    Then the Net Exposure is EUR 500,000 in favour of Party A
    And Party B must transfer EUR 500,000 to Party A

  @id:negative-francs-positive-euro @limb:margin-interest @limb:interest-floor
  Scenario: Negative interest on francs does not reduce the interest on euro
    Each currency is a debt of its own. The francs are 6,000,000 in euro, and their negative
    interest is nil. The euro count with their 30,000. That leaves 10,500,000 − 10,030,000 =
    470,000.

    Given cash in CHF is eligible
    And CHF 1 is worth EUR 1.20
    And a derivative worth EUR 10,500,000 to Party A
    And Party A holds EUR 4,000,000 in cash as Margin
    And interest of EUR 30,000 has accrued on it and is unpaid
    And Party A holds CHF 5,000,000 in cash as Margin
    And interest of CHF -10,000 has accrued on it and is unpaid
    When margin is calculated
    Then the Net Exposure is EUR 470,000 in favour of Party A
    And Party B must transfer EUR 470,000 to Party A

  @id:negative-euro-positive-dollars @limb:margin-interest @limb:interest-floor
  Scenario: Negative interest on euro does not reduce the interest on dollars
    The euro count for 6,000,000, since their negative interest is nil. The dollars are 4,000,000
    in euro and their interest is 40,000. That leaves 10,500,000 − 10,040,000 = 460,000.

    Given cash in USD is eligible
    And USD 1 is worth EUR 0.80
    And a derivative worth EUR 10,500,000 to Party B
    And Party B holds EUR 6,000,000 in cash as Margin
    And interest of EUR -15,000 has accrued on it and is unpaid
    And Party B holds USD 5,000,000 in cash as Margin
    And interest of USD 50,000 has accrued on it and is unpaid
    When margin is calculated
    Then the Net Exposure is EUR 460,000 in favour of Party B
    And Party A must transfer EUR 460,000 to Party B

  @id:accrual-floored-for-each-holder @limb:margin-interest @limb:interest-floor
  Scenario: The interest that each party owes has its own floor
    Party A owes back 6,000,000 and interest of 30,000. Party B owes back 1,000,000, and its
    negative interest is nil. Party A's exposure is 5,500,000 − 6,030,000 + 1,000,000 = 470,000.

    Given a derivative worth EUR 5,500,000 to Party A
    And Party A holds EUR 6,000,000 in cash as Margin
    And interest of EUR 30,000 has accrued on it and is unpaid
    And Party B holds EUR 1,000,000 in cash as Margin
    And interest of EUR -10,000 has accrued on it and is unpaid
    When margin is calculated
    Then the Net Exposure is EUR 470,000 in favour of Party A
    And Party B must transfer EUR 470,000 to Party A

  @id:accrual-floored-for-each-group @limb:margin-interest @limb:interest-floor
  Scenario: Negative interest in one group does not reduce the interest in another
    For the derivatives, Party B holds 6,000,000 with interest of 30,000, which leaves 470,000. For
    the loan it holds 4,000,000, whose negative interest is nil, which covers the loan exactly.

    Given a derivative worth EUR 6,500,000 to Party B
    And a loan of EUR 4,000,000 owed by Party A
    And Party B holds EUR 6,000,000 in cash as Margin for the derivatives
    And interest of EUR 30,000 has accrued on it and is unpaid
    And Party B holds EUR 4,000,000 in cash as Margin for the deposits and loans
    And interest of EUR -10,000 has accrued on it and is unpaid
    When margin is calculated
    Then the Net Exposure for the derivatives is EUR 470,000 in favour of Party B
    And the Net Exposure for the deposits and loans is zero
    And Party A must transfer EUR 470,000 to Party B for the derivatives
    And no Margin is due for the deposits and loans

  @id:positive-accrual-elected @limb:margin-interest
  Scenario: Electing Negative Interest does not change positive interest
    The 40,000 counts as it always does, which leaves 10,500,000 − 10,040,000 = 460,000.

    Given the parties have elected Negative Interest
    And a derivative worth EUR 10,500,000 to Party B
    And Party B holds EUR 10,000,000 in cash as Margin
    And interest of EUR 40,000 has accrued on it and is unpaid
    When margin is calculated
    Then the Net Exposure is EUR 460,000 in favour of Party B
    And Party A must transfer EUR 460,000 to Party B

  @id:negative-accrual-held-by-a @limb:margin-interest @limb:negative-interest @reading:negative-accrual
  Scenario: Elected negative interest that is owed to Party A
    Party B owes 20,000 of negative interest. With its sign it cuts the Margin to 9,980,000; taken
    as nil it leaves 10,000,000.

    Given the parties have elected Negative Interest
    And a derivative worth EUR 10,500,000 to Party A
    And Party A holds EUR 10,000,000 in cash as Margin
    And interest of EUR -20,000 has accrued on it and is unpaid
    When margin is calculated
    Then on the "signed" reading, the Net Exposure is EUR 520,000 in favour of Party A
    And on the "signed" reading, Party B must transfer EUR 520,000 to Party A
    But on the "zero" reading, the Net Exposure is EUR 500,000 in favour of Party A
    And on the "zero" reading, Party B must transfer EUR 500,000 to Party A

  @id:negative-accrual-held-by-b @limb:margin-interest @limb:negative-interest @reading:negative-accrual
  Scenario: Elected negative interest that is owed to Party B
    The francs cover the derivative exactly. The only exposure is the negative interest of 25,000
    francs, or 30,000 in euro, if it counts.

    Given the parties have elected Negative Interest
    And cash in CHF is eligible
    And CHF 1 is worth EUR 1.20
    And a derivative worth EUR 12,000,000 to Party B
    And Party B holds CHF 10,000,000 in cash as Margin
    And interest of CHF -25,000 has accrued on it and is unpaid
    When margin is calculated
    Then on the "signed" reading, the Net Exposure is EUR 30,000 in favour of Party B
    And on the "signed" reading, Party A must transfer EUR 30,000 to Party B
    But on the "zero" reading, the Net Exposure is zero
    And on the "zero" reading, no Margin is due

  @id:unmet-call-not-deducted @limb:margin-held
  Scenario: A call that has not been met is not deducted
    Only Margin that has been transferred counts. The earlier call for 300,000 leaves the exposure
    at 500,000.

    Given a derivative worth EUR 500,000 to Party A
    And Party A has an unmet call made on an exposure of EUR 300,000
    When margin is calculated
    Then the Net Exposure is EUR 500,000 in favour of Party A
    And the Adjusted Net Exposure is EUR 500,000 in favour of Party A
    And Party B must transfer EUR 500,000 to Party A

  @id:unmet-call-other-way @limb:margin-held
  Scenario: An unmet call adds nothing to the other party's exposure
    Party B's call for 300,000 was never met, and the derivative has since moved to Party A's
    side. Party A calls for its 100,000, with nothing added or taken off.

    Given a derivative worth EUR 100,000 to Party A
    And Party B has an unmet call made on an exposure of EUR 300,000
    When margin is calculated
    Then the Net Exposure is EUR 100,000 in favour of Party A
    And Party B must transfer EUR 100,000 to Party A

  @id:percentage-of-zero @limb:margin-value
  Scenario: Securities at a Valuation Percentage of 0% cover nothing
    An agreed 0% is not the same as no percentage. The shares are worth 400,000 and count for nil,
    so the whole 1,000,000 is called.

    Given "Delta shares" is eligible at a Valuation Percentage of 0%
    And "Delta shares" is priced at EUR 100
    And a derivative worth EUR 1,000,000 to Party B
    And Party B holds 4,000 of "Delta shares" as Margin
    When margin is calculated
    Then the Net Exposure is EUR 1,000,000 in favour of Party B
    And Party A must transfer EUR 1,000,000 to Party B

  @id:fraction-of-a-unit @limb:margin-value @limb:margin-held
  Scenario: A fraction of a unit has its share of the Market Value
    400.5 fund units at 1,000 are worth 400,500. That leaves 599,500 of the 1,000,000 to call.

    Given "Money fund units" is eligible
    And "Money fund units" is priced at EUR 1,000
    And a derivative worth EUR 1,000,000 to Party A
    And Party A holds 400.5 of "Money fund units" as Margin
    When margin is calculated
    Then the Net Exposure is EUR 599,500 in favour of Party A
    And Party B must transfer EUR 599,500 to Party A

  @id:price-per-thousand @limb:margin-value @limb:margin-held
  Scenario: A price may be quoted for 1,000 of face value
    A face value of 400,000 at 990 for each 1,000 is worth 396,000. That leaves 604,000 of the
    1,000,000 to call.

    Given "Delta notes" is eligible
    And "Delta notes" is priced at EUR 990 per 1,000
    And a derivative worth EUR 1,000,000 to Party B
    And Party B holds 400,000 of "Delta notes" as Margin
    When margin is calculated
    Then the Net Exposure is EUR 604,000 in favour of Party B
    And Party A must transfer EUR 604,000 to Party B

  @id:valued-on-a-closed-day @limb:close-of-business @limb:agreed-valuation-dates @open:closed-valuation-date
  Scenario: The reference values on a closed day without moving it
    The Valuation Date is a month end that falls on a Saturday. The reference keeps that day, so
    the bonds of 400,000 still count. A system that moves to Monday would find them ineligible, and
    is not failed for it.

    Given Business Days follow the TARGET calendar
    And the Valuation Date is Saturday 28 February 2026
    And "Bund 2030" is eligible
    And a derivative worth EUR 1,000,000 to Party A
    And Party A holds 400,000 of "Bund 2030" as Margin
    And it has been validly notified as ineligible from Monday 2 March 2026
    When margin is calculated
    Then the Net Exposure is EUR 600,000 in favour of Party A
    And Party B must transfer EUR 600,000 to Party A

  @id:three-lots-netted @limb:margin-interest @limb:interest-floor
  Scenario: The net interest on three lots counts once
    Interest of 30,000, −10,000 and 5,000 nets to 25,000. That leaves 1,000,000 − 625,000.

    Given a derivative worth EUR 1,000,000 to Party B
    And Party B holds EUR 300,000 in cash as Margin
    And interest of EUR 30,000 has accrued on it and is unpaid
    And Party B holds EUR 200,000 in cash as Margin
    And interest of EUR -10,000 has accrued on it and is unpaid
    And Party B holds EUR 100,000 in cash as Margin
    And interest of EUR 5,000 has accrued on it and is unpaid
    When margin is calculated
    Then Party A must transfer EUR 375,000 to Party B
