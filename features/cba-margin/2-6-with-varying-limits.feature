@clause:2(6)
Feature: Special Provisions: limits that vary
  The parties can agree a threshold and a minimum for each group, and can state them in another
  currency. They can also amend the annex so that the limits fall to zero on a stated event.

  Background:
    Given an agreement in EUR

  @id:group-threshold @limb:threshold
  Scenario: A group's own threshold replaces the general one
    Each group has an exposure of 800,000. The derivatives keep the general threshold of
    500,000, and the loans have their own of 100,000.

    Given an Exposure Threshold of EUR 500,000 for Party A
    And an Exposure Threshold of EUR 100,000 for calls by Party A on the securities loans
    And "Shares" is priced at EUR 100
    And a derivative worth EUR 800,000 to Party A
    And a securities loan in which Party B borrowed 8,000 of "Shares"
    When margin is calculated
    Then Party B must transfer EUR 300,000 to Party A for the derivatives
    And Party B must transfer EUR 700,000 to Party A for the securities loans

  @id:group-minimum @limb:minimum-exceeded
  Scenario: A group's own minimum replaces the general one
    Each group has an exposure of 200,000. That passes the general minimum of 50,000, but not
    the 250,000 agreed for derivatives.

    Given a Minimum Transfer Amount of EUR 50,000
    And a Minimum Transfer Amount of EUR 250,000 for calls by Party B on the derivatives
    And "Shares" is priced at EUR 100
    And a derivative worth EUR 200,000 to Party B
    And a securities loan in which Party A borrowed 2,000 of "Shares"
    When margin is calculated
    Then no Margin is due for the derivatives
    And Party A must transfer EUR 200,000 to Party B for the securities loans

  @id:group-limit-one-party @limb:threshold
  Scenario: A group's limit for one party leaves the other's alone
    The threshold of 100,000 is for Party A's calls. Party B keeps its general 300,000, and
    calls for 800,000 − 300,000.

    Given an Exposure Threshold of EUR 300,000 for Party B
    And an Exposure Threshold of EUR 100,000 for calls by Party A on the derivatives
    And a derivative worth EUR 800,000 to Party B
    When margin is calculated
    Then Party A must transfer EUR 500,000 to Party B

  @id:group-minimum-delivery @limb:minimum-exceeded
  Scenario: A delivery is tested against its group's minimum
    The 80,000 offered would fail the general minimum of 100,000, but passes the 20,000 agreed
    for repos.

    Given a Minimum Transfer Amount of EUR 100,000
    And a Minimum Transfer Amount of EUR 20,000 for calls by Party A on the repos
    And Party A has called for EUR 80,000
    And the call is for the repos
    And the other party offers EUR 80,000 in cash
    When the delivery is checked
    Then the delivery exceeds the Minimum Transfer Amount
    And the delivery is acceptable

  @id:threshold-in-dollars @limb:threshold
  Scenario: A threshold in another currency is converted at the day's rate
    USD 500,000 is EUR 400,000 today, which leaves 600,000 of the 1,000,000 to call.

    Given the threshold and the minimum are stated in USD
    And an Exposure Threshold of USD 500,000 for Party B
    And USD 1 is worth EUR 0.80
    And a derivative worth EUR 1,000,000 to Party B
    When margin is calculated
    Then Party A must transfer EUR 600,000 to Party B

  @id:minimum-in-dollars-passed @limb:minimum-exceeded
  Scenario: A minimum in another currency is converted at the day's rate
    USD 100,000 is EUR 80,000 today, and 90,000 passes that.

    Given the threshold and the minimum are stated in USD
    And a Minimum Transfer Amount of USD 100,000
    And USD 1 is worth EUR 0.80
    And a derivative worth EUR 90,000 to Party A
    When margin is calculated
    Then Party B must transfer EUR 90,000 to Party A

  @id:minimum-in-pounds-missed @limb:minimum-exceeded
  Scenario: A minimum in a dearer currency holds back more
    GBP 100,000 is EUR 120,000 today, and 110,000 does not pass that.

    Given the threshold and the minimum are stated in GBP
    And a Minimum Transfer Amount of GBP 100,000
    And GBP 1 is worth EUR 1.20
    And a derivative worth EUR 110,000 to Party B
    When margin is calculated
    Then no Margin is due

  @id:limits-without-a-rate @limb:minimum-exceeded
  Scenario: There is no answer without a rate for the limits
    The minimum is in dollars, and the dollar has no rate. A system must not assume one.

    Given the threshold and the minimum are stated in USD
    And a Minimum Transfer Amount of USD 100,000
    And a derivative worth EUR 90,000 to Party A
    When margin is calculated
    Then no answer can be given

  @id:minimum-in-dollars-two-agents @limb:minimum-exceeded
  Scenario: The converted minimum applies to two agents' figures too
    Half of 100,000 + 80,000 is 90,000. That passes USD 100,000, which is EUR 80,000.

    Given the threshold and the minimum are stated in USD
    And a Minimum Transfer Amount of USD 100,000
    And the parties have designated Party A and Party B as Valuation Agents
    And one unit of the currency of the limits is worth EUR 0.80
    And Party A calculates its own figure as EUR 100,000
    And Party B calculates its own figure as EUR -80,000
    When the two figures are compared
    Then Party B must transfer EUR 90,000 to Party A

  @id:limits-fall @limb:threshold @limb:minimum-exceeded
  Scenario: While the event continues, calls against that party have no limit
    Party B is in default, so Party A calls for the whole 60,000.

    Given an Exposure Threshold of EUR 500,000 for Party A
    And a Minimum Transfer Amount of EUR 100,000
    And the threshold and the minimum fall to zero on "an Event of Default", which is continuing for Party B
    And a derivative worth EUR 60,000 to Party A
    When margin is calculated
    Then Party B must transfer EUR 60,000 to Party A

  @id:limits-stay-for-the-other @limb:minimum-exceeded
  Scenario: The party that the event affects gains nothing by it
    Party B's default does not lower the minimum on Party B's own calls, and 60,000 does not
    pass 100,000.

    Given a Minimum Transfer Amount of EUR 100,000
    And the threshold and the minimum fall to zero on "an Event of Default", which is continuing for Party B
    And a derivative worth EUR 60,000 to Party B
    When margin is calculated
    Then no Margin is due

  @id:limits-stay-without-event @limb:minimum-exceeded
  Scenario: The limits stand until the event occurs
    Nobody is in default, and 60,000 does not pass 100,000.

    Given a Minimum Transfer Amount of EUR 100,000
    And the threshold and the minimum fall to zero on "an Event of Default"
    And a derivative worth EUR 60,000 to Party A
    When margin is calculated
    Then no Margin is due

  @id:only-threshold-falls @limb:threshold
  Scenario: An event can take away the threshold alone
    Without the threshold the call would be for 60,000, but the minimum of 100,000 still holds
    it back. The loans' 300,000 is called in full.

    Given an Exposure Threshold of EUR 500,000 for Party B
    And a Minimum Transfer Amount of EUR 100,000
    And the threshold falls to zero on "a downgrade", which is continuing for Party A
    And "Shares" is priced at EUR 100
    And a derivative worth EUR 60,000 to Party B
    And a securities loan in which Party A borrowed 3,000 of "Shares"
    When margin is calculated
    Then no Margin is due for the derivatives
    And Party A must transfer EUR 300,000 to Party B for the securities loans

  @id:only-minimum-falls @limb:minimum-exceeded
  Scenario: An event can take away the minimum alone
    The threshold of 500,000 still comes off 560,000. The 60,000 that is left moves, as there is
    now no minimum.

    Given an Exposure Threshold of EUR 500,000 for Party B
    And a Minimum Transfer Amount of EUR 100,000
    And the minimum falls to zero on "a downgrade", which is continuing for Party A
    And a derivative worth EUR 560,000 to Party B
    When margin is calculated
    Then Party A must transfer EUR 60,000 to Party B

  @id:group-minimum-two-agents @limb:minimum-exceeded
  Scenario: Two agents' figures for a group are tested against its own minimum
    Half of 100,000 + 60,000 is 80,000. That would fail the general minimum of 100,000, but passes
    the 20,000 agreed for repos.

    Given a Minimum Transfer Amount of EUR 100,000
    And a Minimum Transfer Amount of EUR 20,000 for calls by Party A on the repos
    And Party A calculates its own figure as EUR 100,000
    And Party B calculates its own figure as EUR -60,000
    When the two figures for the repos are compared
    Then Party B must transfer EUR 80,000 to Party A
