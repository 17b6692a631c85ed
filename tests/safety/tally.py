"""What a run of many lives came to."""

from collections import Counter, defaultdict


class Tally:
    def __init__(self):
        self.accepted, self.refused = Counter(), Counter()
        self.signed = self.ways_back = 0
        self.breaches = defaultdict(dict)
        """By statement and then by seed: the life up to its first breach."""

    def counts(self):
        steps = f"{self.accepted.total()} steps accepted, {self.refused.total()} refused"
        lines = [f"{steps}, {self.signed} certificates or endorsements signed, {self.ways_back} ways back taken"]
        for statement, stories in sorted(self.breaches.items()):
            lines.append(f"  {statement}: broken in {len(stories)} lives, first with seeds {list(stories)[:5]}")
        return "\n".join(lines)

    def shortest_stories(self):
        told = []
        for statement, stories in self.breaches.items():
            seed = min(stories, key=lambda seed: len(stories[seed]))
            told.append("\n".join([f"{statement}, seed {seed}:", *stories[seed]]))
        return "\n\n".join(told)
