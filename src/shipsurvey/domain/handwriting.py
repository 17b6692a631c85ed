"""A signature as the lines that a finger drew. Each stroke is x, y, x, y and so on, from the top left of the pad."""

from collections.abc import Sequence

WIDTH, HEIGHT = 600, 300
MAX_POINTS = 5000
MIN_SPAN = 40
"""A dot or a slip of the finger is no signature."""

Strokes = Sequence[Sequence[int]]


def is_signature(strokes: Strokes) -> bool:
    if not strokes or any(not stroke or len(stroke) % 2 for stroke in strokes):
        return False
    across = [x for stroke in strokes for x in stroke[0::2]]
    down = [y for stroke in strokes for y in stroke[1::2]]
    on_the_pad = min(across + down) >= 0 and max(across) <= WIDTH and max(down) <= HEIGHT
    span = max(max(across) - min(across), max(down) - min(down))
    return on_the_pad and len(across) <= MAX_POINTS and span >= MIN_SPAN


def svg(strokes: Strokes) -> str:
    # "h0" gives a stroke of one point its round cap.
    path = "".join(f"M{' '.join(map(str, stroke))}h0" for stroke in strokes)
    pen = 'fill="none" stroke="#111" stroke-width="5" stroke-linecap="round" stroke-linejoin="round"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}"><path d="{path}" {pen}/></svg>'
