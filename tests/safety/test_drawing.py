"""A new step, or a new option on an old one, cannot be left out of the state machine."""

from collections import defaultdict

from tests.safety import forms
from tests.safety.life import Life
from tests.safety.machine import Machine
from tests.safety.product import STEPS
from tests.safety.scene import EXAMPLES
from tests.safety.tally import Tally


def test_every_field_of_every_step_is_drawn(office, printer):
    drawn = defaultdict(set)
    for seed, rulebook in enumerate(EXAMPLES):
        life = Life(office, printer, Tally(), seed)
        life.register({"registration_no": f"SAMPLE{seed}N", "name": "示例船", "rulebook": rulebook})
        life.take("impose", {"text": "An invented item", "due": life.today}, "surveyor")
        life.take("apply", {}, "clerk")
        with Machine(life, rulebook).scene(1) as scene:
            scene.draws_strays = True
            for command in sorted(STEPS.keys() & forms.FORMS.keys()) * 60:
                drawn[command] |= forms.draw(command, scene).keys()

    assert drawn == {command: set(step.model_fields) for command, step in STEPS.items()}
