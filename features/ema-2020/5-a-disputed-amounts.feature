@clause:5
Feature: Disputes: the amounts
  What both parties accept moves on the Due Date. The rest follows a settlement or, failing one,
  the average of the reference banks' quotations. In each scenario the objection is made on the
  Due Date.

  Background:
    Given an agreement in EUR
    And Business Days follow the TARGET calendar
    And the Due Date is Monday 2 March 2026
    And the dispute is notified during business hours on Monday 2 March 2026

  @id:four-quotations @limb:undisputed-amount @limb:four-quotations @limb:recalculated-transfer
  Scenario: Four quotations are averaged, with none left out
    Party B accepts 600,000 and transfers it. The quotations add up to 3,400,000, an average of
    850,000, so 250,000 follows. Dropping the highest and lowest would give 810,000.

    Given the Valuation Agent puts the exposure at EUR 1,000,000 in favour of Party A
    And the disputing party puts it at EUR 600,000 in favour of Party A
    And a reference bank's quotation puts it at EUR 700,000 in favour of Party A
    And a reference bank's quotation puts it at EUR 800,000 in favour of Party A
    And a reference bank's quotation puts it at EUR 820,000 in favour of Party A
    And a reference bank's quotation puts it at EUR 1,080,000 in favour of Party A
    When the dispute is worked through
    Then Party B must transfer an undisputed EUR 600,000 to Party A by Monday 2 March 2026
    And the final exposure is EUR 850,000 in favour of Party A
    And Party B must then transfer EUR 250,000 to Party A

  @id:three-quotations @limb:undisputed-amount @limb:fewer-quotations @limb:recalculated-transfer
  Scenario: Three quotations are averaged over three
    The quotations add up to 2,400,000, an average of 800,000. Party A has already transferred
    600,000.

    Given the Valuation Agent puts the exposure at EUR 1,000,000 in favour of Party B
    And the disputing party puts it at EUR 600,000 in favour of Party B
    And a reference bank's quotation puts it at EUR 700,000 in favour of Party B
    And a reference bank's quotation puts it at EUR 750,000 in favour of Party B
    And a reference bank's quotation puts it at EUR 950,000 in favour of Party B
    When the dispute is worked through
    Then Party A must transfer an undisputed EUR 600,000 to Party B by Monday 2 March 2026
    And the final exposure is EUR 800,000 in favour of Party B
    And Party A must then transfer EUR 200,000 to Party B

  @id:two-quotations @limb:fewer-quotations @limb:recalculated-transfer
  Scenario: The average can exceed the Valuation Agent's own figure
    The two quotations average 1,100,000. Nothing caps the result at the original call, so 500,000
    follows the 600,000.

    Given the Valuation Agent puts the exposure at EUR 1,000,000 in favour of Party A
    And the disputing party puts it at EUR 600,000 in favour of Party A
    And a reference bank's quotation puts it at EUR 1,050,000 in favour of Party A
    And a reference bank's quotation puts it at EUR 1,150,000 in favour of Party A
    When the dispute is worked through
    Then the final exposure is EUR 1,100,000 in favour of Party A
    And Party B must then transfer EUR 500,000 to Party A

  @id:one-quotation @limb:fewer-quotations @limb:recalculated-transfer
  Scenario: A single quotation decides, even if Margin then goes back
    The one quotation is 450,000. Party B has transferred 600,000, so it gets 150,000 back.

    Given the Valuation Agent puts the exposure at EUR 1,000,000 in favour of Party A
    And the disputing party puts it at EUR 600,000 in favour of Party A
    And a reference bank's quotation puts it at EUR 450,000 in favour of Party A
    When the dispute is worked through
    Then Party B must transfer an undisputed EUR 600,000 to Party A
    And the final exposure is EUR 450,000 in favour of Party A
    And Party A must then transfer EUR 150,000 to Party B

  @id:no-quotations @limb:no-quotations @limb:recalculated-transfer
  Scenario: With no quotations the original figure stands
    The difference is not split. Party A owes the other 400,000 of the 1,000,000.

    Given the Valuation Agent puts the exposure at EUR 1,000,000 in favour of Party B
    And the disputing party puts it at EUR 600,000 in favour of Party B
    When the dispute is worked through
    Then the final exposure is EUR 1,000,000 in favour of Party B
    And Party A must then transfer EUR 400,000 to Party B

  @id:objector-proved-right @limb:fewer-quotations @limb:recalculated-transfer
  Scenario: Nothing follows where the quotations match the undisputed amount
    The two quotations average 600,000, which has already moved.

    Given the Valuation Agent puts the exposure at EUR 1,000,000 in favour of Party B
    And the disputing party puts it at EUR 600,000 in favour of Party B
    And a reference bank's quotation puts it at EUR 550,000 in favour of Party B
    And a reference bank's quotation puts it at EUR 650,000 in favour of Party B
    When the dispute is worked through
    Then the final exposure is EUR 600,000 in favour of Party B
    And nothing further is due

  @id:all-disputed @limb:undisputed-amount @limb:no-quotations
  Scenario: Nothing moves on the Due Date where the whole call is disputed
    Party B accepts no exposure at all. With no quotations, the whole 500,000 follows later.

    Given the Valuation Agent puts the exposure at EUR 500,000 in favour of Party A
    And the disputing party puts it at zero
    When the dispute is worked through
    Then no undisputed amount is due
    And the final exposure is EUR 500,000 in favour of Party A
    And Party B must then transfer EUR 500,000 to Party A

  @id:direction-disputed @limb:undisputed-amount @limb:fewer-quotations
  Scenario: Nothing is undisputed where each party says that it is owed
    The quotations are 100,000 one way and 300,000 the other. Their average is 100,000 for Party
    B.

    Given the Valuation Agent puts the exposure at EUR 500,000 in favour of Party A
    And the disputing party puts it at EUR 200,000 in favour of Party B
    And a reference bank's quotation puts it at EUR 100,000 in favour of Party A
    And a reference bank's quotation puts it at EUR 300,000 in favour of Party B
    When the dispute is worked through
    Then no undisputed amount is due
    And the final exposure is EUR 100,000 in favour of Party B
    And Party A must then transfer EUR 100,000 to Party B

  @id:direction-disputed-by-a @limb:undisputed-amount @limb:no-quotations
  Scenario: Nothing is undisputed where the party called on claims a larger sum for itself
    Party A says that it is owed 700,000, so no part of the call for 400,000 is common ground. With
    no quotations, the 400,000 follows later.

    Given the Valuation Agent puts the exposure at EUR 400,000 in favour of Party B
    And the disputing party puts it at EUR 700,000 in favour of Party A
    When the dispute is worked through
    Then no undisputed amount is due
    And the final exposure is EUR 400,000 in favour of Party B
    And Party A must then transfer EUR 400,000 to Party B

  @id:quotations-cancel @limb:fewer-quotations @limb:recalculated-transfer
  Scenario: A final exposure of zero sends the undisputed amount back
    The two quotations cancel, so Party B gives back the 200,000 that it received.

    Given the Valuation Agent puts the exposure at EUR 500,000 in favour of Party B
    And the disputing party puts it at EUR 200,000 in favour of Party B
    And a reference bank's quotation puts it at EUR 50,000 in favour of Party A
    And a reference bank's quotation puts it at EUR 50,000 in favour of Party B
    When the dispute is worked through
    Then Party A must transfer an undisputed EUR 200,000 to Party B
    And the final exposure is zero
    And Party B must then transfer EUR 200,000 to Party A

  @id:objector-claims-more @limb:undisputed-amount
  Scenario: The Valuation Agent's figure is undisputed where the objector claims more
    Both figures are at least 500,000. The quotation of 700,000 then adds 200,000.

    Given the Valuation Agent puts the exposure at EUR 500,000 in favour of Party A
    And the disputing party puts it at EUR 800,000 in favour of Party A
    And a reference bank's quotation puts it at EUR 700,000 in favour of Party A
    When the dispute is worked through
    Then Party B must transfer an undisputed EUR 500,000 to Party A by Monday 2 March 2026
    And the final exposure is EUR 700,000 in favour of Party A
    And Party B must then transfer EUR 200,000 to Party A

  @id:settled @limb:consultation @limb:recalculated-transfer
  Scenario: A settlement makes quotations unnecessary
    The parties agree on 750,000 in the morning, so the quotation is not used. After the
    undisputed 600,000, 150,000 is left.

    Given the Valuation Agent puts the exposure at EUR 1,000,000 in favour of Party B
    And the disputing party puts it at EUR 600,000 in favour of Party B
    And the parties agree on EUR 750,000 in favour of Party B at 10:00 Brussels time on Tuesday 3 March 2026
    And a reference bank's quotation puts it at EUR 900,000 in favour of Party B
    When the dispute is worked through
    Then there is no recalculation
    And the final exposure is EUR 750,000 in favour of Party B
    And Party A must then transfer EUR 150,000 to Party B

  @id:limits-on-undisputed @limb:undisputed-amount @limb:recalculated-transfer @reading:dispute-limits
  Scenario: An undisputed amount that the threshold brings below the minimum
    The accepted 260,000 is 60,000 after the threshold, which is below the minimum. The final
    900,000 is 700,000 after the threshold. Whatever has not moved first follows later.

    Given an Exposure Threshold of EUR 200,000 for Party A
    And a Minimum Transfer Amount of EUR 100,000
    And the Valuation Agent puts the exposure at EUR 1,000,000 in favour of Party A
    And the disputing party puts it at EUR 260,000 in favour of Party A
    And a reference bank's quotation puts it at EUR 900,000 in favour of Party A
    When the dispute is worked through
    Then the final exposure is EUR 900,000 in favour of Party A
    And on the "both" reading, no undisputed amount is due
    And on the "both" reading, Party B must then transfer EUR 700,000 to Party A
    But on the "threshold-only" reading, Party B must transfer an undisputed EUR 60,000 to Party A by Monday 2 March 2026
    And on the "threshold-only" reading, Party B must then transfer EUR 640,000 to Party A
    But on the "neither" reading, Party B must transfer an undisputed EUR 260,000 to Party A by Monday 2 March 2026
    And on the "neither" reading, Party B must then transfer EUR 640,000 to Party A

  @id:limits-on-further-transfer @limb:undisputed-amount @limb:recalculated-transfer @reading:dispute-limits
  Scenario: A further transfer that passes the minimum
    The accepted 600,000 is 450,000 after Party B's threshold. The final figure adds 140,000, which
    is above the minimum for Party B's calls. The threshold is not taken off a second time.

    Given an Exposure Threshold of EUR 150,000 for Party B
    And a Minimum Transfer Amount of EUR 100,000 for calls by Party B
    And the Valuation Agent puts the exposure at EUR 1,000,000 in favour of Party B
    And the disputing party puts it at EUR 600,000 in favour of Party B
    And a reference bank's quotation puts it at EUR 740,000 in favour of Party B
    When the dispute is worked through
    Then the final exposure is EUR 740,000 in favour of Party B
    And Party A must then transfer EUR 140,000 to Party B
    And on the "both" reading, Party A must transfer an undisputed EUR 450,000 to Party B
    And on the "threshold-only" reading, Party A must transfer an undisputed EUR 450,000 to Party B
    But on the "neither" reading, Party A must transfer an undisputed EUR 600,000 to Party B

  @id:undisputed-below-minimum @limb:undisputed-amount @limb:recalculated-transfer @reading:dispute-limits
  Scenario: An undisputed amount that is below Party B's minimum
    The accepted 80,000 is below the minimum. Whether or not it moves first, Party B has the whole
    final 500,000 in the end.

    Given a Minimum Transfer Amount of EUR 100,000 for calls by Party B
    And the Valuation Agent puts the exposure at EUR 600,000 in favour of Party B
    And the disputing party puts it at EUR 80,000 in favour of Party B
    And a reference bank's quotation puts it at EUR 500,000 in favour of Party B
    When the dispute is worked through
    Then on the "both" reading, no undisputed amount is due
    And on the "both" reading, Party A must then transfer EUR 500,000 to Party B
    But on the "threshold-only" reading, Party A must transfer an undisputed EUR 80,000 to Party B
    And on the "threshold-only" reading, Party A must then transfer EUR 420,000 to Party B
    And on the "neither" reading, Party A must transfer an undisputed EUR 80,000 to Party B
    And on the "neither" reading, Party A must then transfer EUR 420,000 to Party B

  @id:further-transfer-below-minimum @limb:recalculated-transfer @open:minimum-on-further-transfer
  Scenario: The reference holds back a further transfer that is below the minimum
    The accepted 600,000 moves first. The final figure adds 40,000, which is below the minimum.
    Another system may have it transferred all the same.

    Given a Minimum Transfer Amount of EUR 100,000 for calls by Party B
    And the Valuation Agent puts the exposure at EUR 1,000,000 in favour of Party B
    And the disputing party puts it at EUR 600,000 in favour of Party B
    And a reference bank's quotation puts it at EUR 640,000 in favour of Party B
    When the dispute is worked through
    Then Party A must transfer an undisputed EUR 600,000 to Party B
    And nothing further is due

  @id:overpaid-by-b @limb:recalculated-transfer @reading:overpaid-undisputed
  Scenario: Party B has delivered more than a call on the final figure would have been
    Party B accepts 1,000,000 and, after Party A's threshold, delivers 700,000. The final 800,000
    would have supported a call for only 500,000. Either the 200,000 is refunded, or it stays
    because Party A is still owed 100,000 and so Party B has no exposure to call on.

    Given an Exposure Threshold of EUR 300,000 for Party A
    And the Valuation Agent puts the exposure at EUR 1,500,000 in favour of Party A
    And the disputing party puts it at EUR 1,000,000 in favour of Party A
    And a reference bank's quotation puts it at EUR 800,000 in favour of Party A
    When the dispute is worked through
    Then the final exposure is EUR 800,000 in favour of Party A
    And on the "new-call" reading, nothing further is due
    But on the "refunded" reading, Party A must then transfer EUR 200,000 to Party B

  @id:overpaid-by-a @limb:recalculated-transfer @reading:overpaid-undisputed
  Scenario: Party A has delivered too much, by less than its own threshold
    Party A delivers the 700,000 that it accepts, and the final figure is 500,000. Either the
    200,000 is refunded, or Party A has to call for it and is stopped by its threshold of 300,000.

    Given an Exposure Threshold of EUR 300,000 for Party A
    And the Valuation Agent puts the exposure at EUR 1,000,000 in favour of Party B
    And the disputing party puts it at EUR 700,000 in favour of Party B
    And a reference bank's quotation puts it at EUR 500,000 in favour of Party B
    When the dispute is worked through
    Then Party A must transfer an undisputed EUR 700,000 to Party B by Monday 2 March 2026
    And the final exposure is EUR 500,000 in favour of Party B
    And on the "new-call" reading, nothing further is due
    But on the "refunded" reading, Party B must then transfer EUR 200,000 to Party A
