@clause:2(10)
Feature: Minimum Transfer Amount
  Margin moves only if its Market Value is more than the agreed minimum, and then it moves in full.
  Returns under 2(7) and 2(11) are excepted.

  Background:
    Given an agreement in CZK

  @id:boundary-below @limb:minimum-exceeded
  Scenario: An amount one heller below the minimum does not move
    499,999.99 is less than 500,000.

    Given a Minimum Transfer Amount of CZK 500,000
    And a derivative worth CZK 499,999.99 to Party A
    When margin is calculated
    Then the Net Exposure VM is CZK 499,999.99 in favour of Party A
    And no Margin is due

  @id:equal-to-minimum @limb:minimum-exceeded
  Scenario: An amount equal to Party A's minimum does not move
    500,000 does not exceed 500,000.

    Given a Minimum Transfer Amount of CZK 500,000
    And a derivative worth CZK 500,000 to Party A
    When margin is calculated
    Then the Net Exposure VM is CZK 500,000 in favour of Party A
    And no Margin is due

  @id:boundary-above @limb:minimum-exceeded
  Scenario: An amount one heller above the minimum moves in full
    The minimum is not a threshold, so nothing is taken off the 500,000.01.

    Given a Minimum Transfer Amount of CZK 500,000
    And a derivative worth CZK 500,000.01 to Party A
    When margin is calculated
    Then the Net Exposure VM is CZK 500,000.01 in favour of Party A
    And Party B must transfer CZK 500,000.01 to Party A

  @id:sum-equal-to-minimum @limb:minimum-exceeded
  Scenario: A sum that comes exactly to Party B's minimum does not move
    100,000.10 and 200,000.20 make 300,000.30 and no more.

    Given a Minimum Transfer Amount of CZK 300,000.30
    And a derivative worth CZK 100,000.10 to Party B
    And a derivative worth CZK 200,000.20 to Party B
    When margin is calculated
    Then the Net Exposure VM is CZK 300,000.30 in favour of Party B
    And no Margin is due

  @id:callers-minimum-passed @limb:minimum-exceeded
  Scenario: The minimum is that of the party that calls
    300,000 exceeds Party B's 100,000. Party A's 500,000 plays no part.

    Given a Minimum Transfer Amount of CZK 500,000 for calls by Party A
    And a Minimum Transfer Amount of CZK 100,000 for calls by Party B
    And a derivative worth CZK 300,000 to Party B
    When margin is calculated
    Then the Net Exposure VM is CZK 300,000 in favour of Party B
    And Party A must transfer CZK 300,000 to Party B

  @id:callers-minimum-not-passed @limb:minimum-exceeded
  Scenario: The other party's lower minimum does not help a caller
    300,000 does not exceed Party A's 500,000.

    Given a Minimum Transfer Amount of CZK 500,000 for calls by Party A
    And a Minimum Transfer Amount of CZK 100,000 for calls by Party B
    And a derivative worth CZK 300,000 to Party A
    When margin is calculated
    Then the Net Exposure VM is CZK 300,000 in favour of Party A
    And no Margin is due

  @id:none-agreed @limb:minimum-default
  Scenario: With no minimum agreed, one heller moves
    The minimum is zero, and Party B is one heller short.

    Given a derivative worth CZK 1,000,000.01 to Party B
    And Party B holds CZK 1,000,000 in cash as Margin
    When margin is calculated
    Then Party A must transfer CZK 0.01 to Party B

  @id:agreed-for-one-party @limb:minimum-default
  Scenario: A minimum agreed for one party leaves the other's at zero
    Party B's minimum does not stop Party A from calling 1,000.

    Given a Minimum Transfer Amount of CZK 500,000 for calls by Party B
    And a derivative worth CZK 1,000 to Party A
    When margin is calculated
    Then the Net Exposure VM is CZK 1,000 in favour of Party A
    And Party B must transfer CZK 1,000 to Party A

  @id:surplus-below-minimum @limb:minimum-exceeded
  Scenario: The minimum holds back an ordinary return of surplus Margin
    Party A holds 400,000 too much. That is not an excepted return, and it is below Party B's minimum.

    Given a Minimum Transfer Amount of CZK 500,000 for calls by Party B
    And a derivative worth CZK 2,600,000 to Party A
    And Party A holds CZK 3,000,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure VM is CZK 400,000 in favour of Party B
    And no Margin is due

  @id:exposure-reverses-to-a @limb:minimum-exceeded @limb:margin-counts
  Scenario: When the exposure reverses, the return and the new Margin are tested as one transfer
    Party B still holds 400,000 and now owes 400,000 on the derivative. Neither sum alone is more
    than the minimum of 500,000, but there is one Net Exposure VM of 800,000, and all of it is due.

    Given a Minimum Transfer Amount of CZK 500,000
    And a derivative worth CZK 400,000 to Party A
    And Party B holds CZK 400,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure VM is CZK 800,000 in favour of Party A
    And Party B must transfer CZK 800,000 to Party A

  @id:exposure-reverses-to-b @limb:minimum-exceeded @limb:margin-counts
  Scenario: A small return moves together with a large new delivery
    Party A still holds 100,000 and now owes 600,000 on the derivative. The whole 700,000 is due,
    although the 100,000 alone would be under the minimum of 500,000.

    Given a Minimum Transfer Amount of CZK 500,000
    And a derivative worth CZK 600,000 to Party B
    And Party A holds CZK 100,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure VM is CZK 700,000 in favour of Party B
    And Party A must transfer CZK 700,000 to Party B

  @id:bonds-back-to-a @limb:minimum-exceeded @limb:securities-back-first @reading:minimum-measure
  Scenario: Party A's call is under the minimum, but the bonds that would meet it are worth more
    Party B holds bonds that count for 900,000 at 90%, and is owed only 801,000. Party A's call for
    99,000 is under the minimum of 100,000. It has to be met by giving back bonds worth 110,000,
    which is over it.

    Given a Minimum Transfer Amount of CZK 100,000
    And "CZGB 2032" is eligible at a Valuation Percentage of 90%
    And "CZGB 2032" is priced at CZK 100 per 100
    And a derivative worth CZK 801,000 to Party B
    And Party B holds 1,000,000 of "CZGB 2032" as Margin
    When margin is calculated
    Then the Net Exposure VM is CZK 99,000 in favour of Party A
    And on the "amount-called" reading, no Margin is due
    But on the "market-value" reading, Party B must transfer CZK 99,000 to Party A

  @id:shares-back-to-b @limb:minimum-exceeded @limb:securities-back-first @reading:minimum-measure
  Scenario: Party B's call is under the minimum, but the shares that would meet it are worth more
    Party A holds shares that count for 1,600,000 at 80%, and is owed only 1,160,000. Party B's call
    for 440,000 is under the minimum of 500,000. It has to be met by giving back shares worth
    550,000, which is over it.

    Given a Minimum Transfer Amount of CZK 500,000
    And "Vltava shares" is eligible at a Valuation Percentage of 80%
    And "Vltava shares" is priced at CZK 1,000
    And a derivative worth CZK 1,160,000 to Party A
    And Party A holds 2,000 of "Vltava shares" as Margin
    When margin is calculated
    Then the Net Exposure VM is CZK 440,000 in favour of Party B
    And on the "amount-called" reading, no Margin is due
    But on the "market-value" reading, Party A must transfer CZK 440,000 to Party B

  @id:tested-after-unmet-call @limb:minimum-exceeded @limb:unmet-call
  Scenario: The minimum is tested after an unmet call is deducted
    3,400,000 less the 3,000,000 already called leaves only 400,000.

    Given a Minimum Transfer Amount of CZK 500,000
    And a derivative worth CZK 3,400,000 to Party A
    And Party A has an unmet call made on an exposure of CZK 3,000,000
    When margin is calculated
    Then the Net Exposure VM is CZK 400,000 in favour of Party A
    And no Margin is due

  @id:tested-on-two-agents-figure @limb:minimum-exceeded @limb:half-difference
  Scenario: The minimum is tested on the figure that two agents' results produce
    Party B claims 700,000, but half the gap is 500,000, which does not exceed the minimum.

    Given a Minimum Transfer Amount of CZK 500,000
    And the parties have designated Party A and Party B as Valuation Agents
    And Party A calculates its own figure as CZK -300,000
    And Party B calculates its own figure as CZK 700,000
    When the two figures are compared
    Then the Net Exposure VM is CZK 500,000 in favour of Party B
    And no Margin is due

  @id:uncontested-equal-to-minimum @limb:minimum-exceeded @limb:uncontested-part @reading:uncontested-minimum
  Scenario: An uncontested part is exactly the minimum
    The admitted 500,000 does not exceed the minimum, so it moves only if the minimum is waived.

    Given a Minimum Transfer Amount of CZK 500,000
    And the Valuation Agent puts the exposure at CZK 2,000,000 in favour of Party A
    And the disputing party puts it at CZK 500,000 in favour of Party A
    When the dispute is worked through
    Then on the "applies" reading, no uncontested amount is due
    But on the "waived" reading, Party B must transfer an uncontested CZK 500,000 to Party A

  @id:independent-amount-not-added @limb:minimum-ignores-independent
  Scenario: An Independent Amount does not lift a call over the minimum
    The 300,000 is tested alone, without the 400,000 that Party B also owes.

    Given a Minimum Transfer Amount of CZK 500,000
    And an Independent Amount of CZK 400,000 in favour of Party A
    And a derivative worth CZK 300,000 to Party A
    When margin is calculated
    Then the Net Exposure VM is CZK 300,000 in favour of Party A
    And no Margin is due

  @id:independent-amount-not-deducted @limb:minimum-ignores-independent
  Scenario: An Independent Amount that is held does not pull a call under the minimum
    The 600,000 is tested alone, without deducting the 400,000 that Party B holds.

    Given a Minimum Transfer Amount of CZK 500,000
    And an Independent Amount of CZK 400,000 in favour of Party B
    And a derivative worth CZK 600,000 to Party B
    And Party B holds CZK 400,000 in cash as an Independent Amount
    When margin is calculated
    Then the Net Exposure VM is CZK 600,000 in favour of Party B
    And Party A must transfer CZK 600,000 to Party B

  @id:delivery-equal-to-minimum @limb:minimum-exceeded
  Scenario: A delivery equal to the minimum is not acceptable
    It covers the call, but 500,000 does not exceed Party B's minimum.

    Given a Minimum Transfer Amount of CZK 500,000 for calls by Party B
    And Party B has called for CZK 500,000
    And the other party offers CZK 500,000 in cash
    When the delivery is checked
    Then the delivery is enough
    But the delivery does not exceed the Minimum Transfer Amount
    And the delivery is not acceptable

  @id:delivery-tested-at-market-value @limb:minimum-exceeded
  Scenario: A delivery is tested as a whole, before Valuation Percentages
    Shares worth 400,000 and 150,000 in cash make 550,000. That passes, though they count for only 470,000.

    Given a Minimum Transfer Amount of CZK 500,000 for calls by Party A
    And a Minimum Transfer Amount of CZK 900,000 for calls by Party B
    And "Vltava shares" is eligible at a Valuation Percentage of 80%
    And "Vltava shares" is priced at CZK 1,000
    And Party A has called for CZK 470,000
    And the other party offers 400 of "Vltava shares"
    And the other party offers CZK 150,000 in cash
    When the delivery is checked
    Then its eligible items have a Market Value of CZK 550,000
    And it is worth CZK 470,000 after Valuation Percentages
    And the delivery exceeds the Minimum Transfer Amount

  @id:bonds-tested-at-market-value @limb:minimum-exceeded
  Scenario: Bonds pass Party B's minimum on their Market Value
    They are worth 110,000, which is more than the minimum of 100,000, though they count for 99,000.

    Given a Minimum Transfer Amount of CZK 100,000
    And "CZGB 2032" is eligible at a Valuation Percentage of 90%
    And "CZGB 2032" is priced at CZK 100 per 100
    And Party B has called for CZK 99,000
    And the other party offers 110,000 of "CZGB 2032"
    When the delivery is checked
    Then the delivery exceeds the Minimum Transfer Amount

  @id:low-percentage-tested-at-market-value @limb:minimum-exceeded
  Scenario: However low the Valuation Percentage, it plays no part in the test
    The shares count for only 80,000 at 20%. They are worth 400,000, well above the minimum of 100,000.

    Given a Minimum Transfer Amount of CZK 100,000
    And "Delta shares" is eligible at a Valuation Percentage of 20%
    And "Delta shares" is priced at CZK 100
    And Party A has called for CZK 80,000
    And the other party offers 4,000 of "Delta shares"
    When the delivery is checked
    Then the delivery exceeds the Minimum Transfer Amount

  @id:ineligible-items-not-counted @limb:minimum-exceeded @limb:still-owed
  Scenario: Ineligible items do not lift a delivery over the minimum
    The shares were never named, so only the 400,000 in cash is tested.

    Given a Minimum Transfer Amount of CZK 500,000
    And "Vltava shares" is priced at CZK 1,000
    And Party A has called for CZK 700,000
    And the other party offers CZK 400,000 in cash
    And the other party offers 300 of "Vltava shares"
    When the delivery is checked
    Then the delivery does not exceed the Minimum Transfer Amount

  @id:ineligible-return-excepted @limb:minimum-exceptions
  Scenario: Ineligible Margin goes back however little it is worth
    The shares are worth 100,000, well below the minimum of 500,000.

    Given Business Days follow the CZ calendar
    And a Minimum Transfer Amount of CZK 500,000
    And "Vltava shares" is eligible
    And "Vltava shares" is priced at CZK 1,000
    And Party A holds 100 of "Vltava shares" as Margin
    And Party A delivered a Legal Ineligibility Notice on Monday 2 March 2026
    And the notice names Tuesday 10 March 2026
    And the giver has demanded its return
    When the standing of that Margin on Tuesday 10 March 2026 is determined
    Then the holder must return it

  @id:final-return-excepted @limb:minimum-exceptions
  Scenario: Margin goes back on discharge however little it is worth
    The last 100,000 is returned despite the minimum of 500,000.

    Given a Minimum Transfer Amount of CZK 500,000
    And Party B holds CZK 100,000 in cash as Margin
    And Party A has performed all its obligations
    And Party B has performed all its obligations
    When the rights to a return are determined
    Then Party B must return to Party A all Margin held, worth CZK 100,000

  @id:final-return-of-shares-excepted @limb:minimum-exceptions
  Scenario: A small holding of securities goes back on discharge too
    Party A returns its last 50 shares, worth 50,000, despite the minimum of 250,000.

    Given a Minimum Transfer Amount of CZK 250,000
    And "Vltava shares" is eligible
    And "Vltava shares" is priced at CZK 1,000
    And Party A holds 50 of "Vltava shares" as Margin
    And Party A has performed all its obligations
    And Party B has performed all its obligations
    When the rights to a return are determined
    Then Party A must return to Party B all Margin held, worth CZK 50,000

  @id:minimum-on-margin-alone @limb:minimum-exceeded @limb:minimum-exceptions @reading:empty-group
  Scenario: No Transaction is left, and Party A holds less than the minimum
    Party B is exposed for the 50,000 that it gave, which is under the minimum of 100,000. As an
    ordinary call it moves nothing. As a return under 2(11) it moves in full.

    Given a Minimum Transfer Amount of CZK 100,000
    And Party A holds CZK 50,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure VM is CZK 50,000 in favour of Party B
    And on the "limits-apply" reading, no Margin is due
    But on the "returned" reading, Party A must transfer CZK 50,000 to Party B

  @id:minimum-on-margin-alone-b @limb:minimum-exceeded @limb:minimum-exceptions @reading:empty-group
  Scenario: No Transaction is left, and Party B holds less than the minimum
    Party A is exposed for the 300,000 that it gave, which is under the minimum of 500,000. As an
    ordinary call it moves nothing. As a return under 2(11) it moves in full.

    Given a Minimum Transfer Amount of CZK 500,000
    And Party B holds CZK 300,000 in cash as Margin
    When margin is calculated
    Then the Net Exposure VM is CZK 300,000 in favour of Party A
    And on the "limits-apply" reading, no Margin is due
    But on the "returned" reading, Party B must transfer CZK 300,000 to Party A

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

  @id:bonds-back-under-minimum @limb:minimum-exceeded
  Scenario: Nothing moves where the bonds that would go back are under the minimum too
    Party B's bonds count for 900,000 against 819,000. The call for 81,000 would be met with bonds
    worth 90,000, and neither figure passes the minimum.

    Given a Minimum Transfer Amount of CZK 100,000
    And "Bond 2031" is eligible at a Valuation Percentage of 90%
    And "Bond 2031" is priced at CZK 100 per 100
    And a derivative worth CZK 819,000 to Party B
    And Party B holds 1,000,000 of "Bond 2031" as Margin
    When margin is calculated
    Then no Margin is due
