@clause:1(3)
Feature: Two Valuation Agents that disagree
  Each party states its own figure, which is positive if it would be the Recipient. The Net
  Exposure is half the difference between the two figures. The party with the negative figure,
  or the lower positive one, is the Provider.

  Background:
    Given an agreement in CZK

  @id:figures-agree @limb:half-the-difference
  Scenario: Figures that mirror each other stand
    Plus 1,000,000 and minus 1,000,000 describe the same exposure.

    Given Party A calculates its own figure as CZK 1,000,000
    And Party B calculates its own figure as CZK -1,000,000
    When the two figures are compared
    Then the Net Exposure is CZK 1,000,000 in favour of Party A
    And the Adjusted Net Exposure is CZK 1,000,000 in favour of Party A
    And Party B must transfer CZK 1,000,000 to Party A

  @id:opposite-signs-for-a @limb:half-the-difference @limb:provider-of-two
  Scenario: With opposite signs, the sizes are added and halved
    The figures are 1,600,000 apart, and half is 800,000. Party B has the negative figure and provides it.

    Given Party A calculates its own figure as CZK 1,000,000
    And Party B calculates its own figure as CZK -600,000
    When the two figures are compared
    Then the Net Exposure is CZK 800,000 in favour of Party A
    And the Adjusted Net Exposure is CZK 800,000 in favour of Party A
    And Party B must transfer CZK 800,000 to Party A

  @id:opposite-signs-for-b @limb:half-the-difference @limb:provider-of-two
  Scenario: The negative figure marks the Provider even where it is the larger in size
    The figures are 1,400,000 apart, and half is 700,000. Party A has the negative figure and provides it.

    Given the parties have designated Party A and Party B as Valuation Agents
    And Party A calculates its own figure as CZK -900,000
    And Party B calculates its own figure as CZK 500,000
    When the two figures are compared
    Then the Net Exposure is CZK 700,000 in favour of Party B
    And the Adjusted Net Exposure is CZK 700,000 in favour of Party B
    And Party A must transfer CZK 700,000 to Party B

  @id:both-positive-for-a @limb:half-the-difference @limb:provider-of-two
  Scenario: Where both claim Margin and Party B claims less, Party B provides
    The figures differ by 400,000, and half is 200,000.

    Given Party A calculates its own figure as CZK 1,000,000
    And Party B calculates its own figure as CZK 600,000
    When the two figures are compared
    Then the Net Exposure is CZK 200,000 in favour of Party A
    And Party B must transfer CZK 200,000 to Party A

  @id:both-positive-for-b @limb:half-the-difference @limb:provider-of-two
  Scenario: Where both claim Margin and Party A claims less, Party A provides
    The figures differ by 600,000, and half is 300,000.

    Given Party A calculates its own figure as CZK 300,000
    And Party B calculates its own figure as CZK 900,000
    When the two figures are compared
    Then the Net Exposure is CZK 300,000 in favour of Party B
    And Party A must transfer CZK 300,000 to Party B

  @id:equal-claims @limb:half-the-difference
  Scenario: Equal claims cancel out
    Each party claims 500,000, so the difference is zero.

    Given Party A calculates its own figure as CZK 500,000
    And Party B calculates its own figure as CZK 500,000
    When the two figures are compared
    Then the Net Exposure is zero
    And the Adjusted Net Exposure is zero
    And no Margin is due

  @id:zero-against-a-claim @limb:half-the-difference @limb:provider-of-two
  Scenario: A claim against a figure of zero is halved
    Party B claims 800,000 and Party A sees no exposure. Party A has the lower figure and
    provides 400,000.

    Given Party A calculates its own figure as CZK 0
    And Party B calculates its own figure as CZK 800,000
    When the two figures are compared
    Then the Net Exposure is CZK 400,000 in favour of Party B
    And Party A must transfer CZK 400,000 to Party B

  @id:zero-against-a-debt @limb:half-the-difference @limb:provider-of-two
  Scenario: An admitted debt against a figure of zero is halved
    Party B admits 600,000 and Party A sees no exposure. Party B has the negative figure and
    provides 300,000.

    Given Party A calculates its own figure as CZK 0
    And Party B calculates its own figure as CZK -600,000
    When the two figures are compared
    Then the Net Exposure is CZK 300,000 in favour of Party A
    And Party B must transfer CZK 300,000 to Party A

  @id:two-figures-then-independent-amount @limb:half-the-difference @limb:independent-amount-added
  Scenario: The group's Independent Amount is added after halving
    The figures are 1,600,000 apart, and half is 800,000. The 300,000 agreed for the repos is added in
    full, and the amount agreed for the derivatives plays no part.

    Given an Independent Amount of CZK 300,000 in favour of Party A for the repos
    And an Independent Amount of CZK 50,000 in favour of Party A for the derivatives
    And Party A calculates its own figure as CZK 1,000,000
    And Party B calculates its own figure as CZK -600,000
    When the two figures for the repos are compared
    Then the Net Exposure is CZK 800,000 in favour of Party A
    And the Adjusted Net Exposure is CZK 1,100,000 in favour of Party A
    And Party B must transfer CZK 1,100,000 to Party A

  @id:both-negative-a-lower @limb:provider-of-two @reading:both-negative
  Scenario: Both admit a debt, and Party A admits more
    Half the difference between minus 1,000,000 and minus 600,000 is 200,000. The options differ
    on who provides it.

    Given Party A calculates its own figure as CZK -1,000,000
    And Party B calculates its own figure as CZK -600,000
    When the two figures are compared
    Then on the "larger-debt" reading, the Net Exposure is CZK 200,000 in favour of Party B
    And on the "larger-debt" reading, Party A must transfer CZK 200,000 to Party B
    But on the "higher-number" reading, the Net Exposure is CZK 200,000 in favour of Party A
    And on the "higher-number" reading, Party B must transfer CZK 200,000 to Party A

  @id:both-negative-b-lower @limb:provider-of-two @reading:both-negative
  Scenario: Both admit a debt, and Party B admits more
    Half the difference between minus 200,000 and minus 800,000 is 300,000. The options differ
    on who provides it.

    Given Party A calculates its own figure as CZK -200,000
    And Party B calculates its own figure as CZK -800,000
    When the two figures are compared
    Then on the "larger-debt" reading, the Net Exposure is CZK 300,000 in favour of Party A
    And on the "larger-debt" reading, Party B must transfer CZK 300,000 to Party A
    But on the "higher-number" reading, the Net Exposure is CZK 300,000 in favour of Party B
    And on the "higher-number" reading, Party A must transfer CZK 300,000 to Party B
