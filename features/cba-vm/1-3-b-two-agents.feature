@clause:1(3)
Feature: Net Exposure VM: two Valuation Agents
  Where both parties calculate, the exposure is half the gap between their figures.
  Each states its own figure as positive if it would be the Recipient.

  Background:
    Given an agreement in CZK
    And the parties have designated Party A and Party B as Valuation Agents

  @id:agents-agree @limb:half-difference @limb:sign
  Scenario: Figures that mirror each other stand
    Party A expects 1,000,000 and Party B expects to give it.

    Given Party A calculates its own figure as CZK 1,000,000
    And Party B calculates its own figure as CZK -1,000,000
    When the two figures are compared
    Then the Net Exposure VM is CZK 1,000,000 in favour of Party A
    And Party B must transfer CZK 1,000,000 to Party A

  @id:opposite-signs-a @limb:half-difference @limb:opposite-signs @limb:two-agent-provider
  Scenario: Party A claims more than Party B admits
    The gap between 1,000,000 and minus 600,000 is 1,600,000, and half of it is 800,000.

    Given Party A calculates its own figure as CZK 1,000,000
    And Party B calculates its own figure as CZK -600,000
    When the two figures are compared
    Then the Net Exposure VM is CZK 800,000 in favour of Party A
    And Party B must transfer CZK 800,000 to Party A

  @id:opposite-signs-b @limb:half-difference @limb:opposite-signs @limb:two-agent-provider
  Scenario: Party B claims less than Party A admits
    The gap between 400,000 and minus 900,001 is 1,300,001, and half of it is 650,000.50.

    Given Party A calculates its own figure as CZK -900,001
    And Party B calculates its own figure as CZK 400,000
    When the two figures are compared
    Then the Net Exposure VM is CZK 650,000.50 in favour of Party B
    And Party A must transfer CZK 650,000.50 to Party B

  @id:both-positive-b-lower @limb:half-difference @limb:two-agent-provider
  Scenario: Both claim Margin, and Party B claims less
    Half the gap between 1,000,000 and 600,000 is 200,000. The lower claimant pays it.

    Given Party A calculates its own figure as CZK 1,000,000
    And Party B calculates its own figure as CZK 600,000
    When the two figures are compared
    Then the Net Exposure VM is CZK 200,000 in favour of Party A
    And Party B must transfer CZK 200,000 to Party A

  @id:both-positive-a-lower @limb:half-difference @limb:two-agent-provider
  Scenario: Both claim Margin, and Party A claims less
    Half the gap between 100,000 and 800,000 is 350,000. The lower claimant pays it.

    Given Party A calculates its own figure as CZK 100,000
    And Party B calculates its own figure as CZK 800,000
    When the two figures are compared
    Then the Net Exposure VM is CZK 350,000 in favour of Party B
    And Party A must transfer CZK 350,000 to Party B

  @id:equal-claims @limb:half-difference
  Scenario: Equal claims cancel out
    Each party claims 500,000 from the other, so there is no gap to halve.

    Given Party A calculates its own figure as CZK 500,000
    And Party B calculates its own figure as CZK 500,000
    When the two figures are compared
    Then the Net Exposure VM is zero
    And no Margin is due

  @id:one-figure-nil @limb:half-difference @limb:two-agent-provider
  Scenario: One agent finds no exposure and the other admits a debt
    Half the gap between nil and minus 600,000 is 300,000. Party B has the only negative figure, so it pays.

    Given Party A calculates its own figure as CZK 0
    And Party B calculates its own figure as CZK -600,000
    When the two figures are compared
    Then the Net Exposure VM is CZK 300,000 in favour of Party A
    And Party B must transfer CZK 300,000 to Party A

  @id:both-negative-a-owes-more @limb:two-agent-provider @reading:both-negative
  Scenario: Both expect to pay, and Party A expects to pay more
    Half the gap between minus 1,000,000 and minus 600,000 is 200,000. Who pays depends on which is "higher".

    Given Party A calculates its own figure as CZK -1,000,000
    And Party B calculates its own figure as CZK -600,000
    When the two figures are compared
    Then on the "larger-debt" reading, Party A must transfer CZK 200,000 to Party B
    But on the "higher-number" reading, Party B must transfer CZK 200,000 to Party A

  @id:both-negative-b-owes-more @limb:two-agent-provider @reading:both-negative
  Scenario: Both expect to pay, and Party B expects to pay more
    Half the gap between minus 200,000 and minus 900,000 is 350,000. Who pays depends on which is "higher".

    Given Party A calculates its own figure as CZK -200,000
    And Party B calculates its own figure as CZK -900,000
    When the two figures are compared
    Then on the "larger-debt" reading, Party B must transfer CZK 350,000 to Party A
    But on the "higher-number" reading, Party A must transfer CZK 350,000 to Party B
