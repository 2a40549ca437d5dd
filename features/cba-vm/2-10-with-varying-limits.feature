@clause:2(10)
Feature: Special Provisions: limits that vary
  The parties can state the minimum in another currency, and can amend the annex so that it falls
  to zero on a stated event. This annex has no Exposure Threshold, so where a step names the
  threshold as well, only the minimum is affected.

  Background:
    Given an agreement in EUR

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

  @id:limits-fall @limb:minimum-exceeded
  Scenario: While the event continues, calls against that party have no limit
    Party B is in default, so Party A calls for the whole 60,000.

    Given a Minimum Transfer Amount of EUR 100,000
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

  @id:only-minimum-falls @limb:minimum-exceeded
  Scenario: An event can take away the minimum alone
    Party A has been downgraded, so the 60,000 moves although it is under 100,000.

    Given a Minimum Transfer Amount of EUR 100,000
    And the minimum falls to zero on "a downgrade", which is continuing for Party A
    And a derivative worth EUR 60,000 to Party B
    When margin is calculated
    Then Party A must transfer EUR 60,000 to Party B
