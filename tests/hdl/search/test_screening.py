"""The quick SFDR estimate may pass a bad design, but must not reject a good one."""

import pytest

from cheapsine.design import certificate
from cheapsine.design.architecture import Architecture
from cheapsine.design.formats import SampleFormat
from cheapsine.design.parameters import Form
from cheapsine.estimate.whole_core import estimate
from cheapsine.request.devices import DEVICES
from cheapsine.search.choice import find_top
from cheapsine.search.polynomial import coefficients, screening, widths

FORM, ARCHITECTURE = Form("tuned", 5, 1), Architecture.default(DEVICES["generic"])


@pytest.mark.parametrize(
    ("squared_bits", "slack"),
    [(16, 0.25), (17, 1.5), (18, 3)],
    ids=["low spurs", "high spurs", "spurs at the top of the band"],
)
def test_the_quick_sfdr_is_not_under_the_certificates(squared_bits, slack):
    """An x that is cut short before it is squared puts spurs about a power of two."""
    ample = widths.balanced(FORM, ARCHITECTURE, phase_bits=23, bits=25, capped=False)
    short = ample.with_field(widths.WidthField("variable", len(ample.operations) - 1), squared_bits)
    design = coefficients.tune(
        *widths.lay_out(FORM, ARCHITECTURE, SampleFormat("signed", 22), short, 1), 3e-5
    )
    assert -0.25 < screening.likely_sfdr(design) - certificate.sfdr(design, 23, None) < slack


@pytest.mark.slow
def test_a_spur_that_the_quick_sfdr_misses_does_not_leave_the_widest_design():
    spec = find_top("nco", device="up5k", sfdr=130).spec
    assert spec.certificate.sfdr_db >= 130
    assert estimate(spec).cells < 1150
