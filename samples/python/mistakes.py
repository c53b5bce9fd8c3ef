def first(items):
    total = sum(item.size for item in items
    return total


def second(a, b:
    return a


class Third:
    def method(self):
            x = 1
        y = 2

    def last(self)
        pass
