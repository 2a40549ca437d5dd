"""The subjects that every margin annex covers."""

from .deadline import DeadlineRules
from .delivery import DeliveryRules
from .duties import DutyRules
from .interest import InterestRules
from .returns import ReturnRules
from .substitution import SubstitutionRules


class Edition(
    ReturnRules, DutyRules, DeadlineRules, DeliveryRules, InterestRules, SubstitutionRules
):
    """The base of an edition, which adds any further subjects that its annex has."""
