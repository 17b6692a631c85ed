"""A safety statement is a function that yields whatever it finds wrong. Its name is what must be so."""


class Statements(list):
    def citing(self, source):
        def add(check):
            self.append((check, source))
            return check

        return add

    def breaches(self, *given):
        return [(check.__name__, f"{wrong} ({source})") for check, source in self for wrong in check(*given)]
