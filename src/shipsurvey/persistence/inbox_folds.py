"""Keeping the tally of each inbox's notices by day and kind, as they are filed and taken back."""

from sqlalchemy import Connection, text

from shipsurvey.persistence.tables.queues import FOLDED_FROM, KIND_OF_NOTICE

_KEY = ", ".join(("party", "party_id", *KIND_OF_NOTICE))


def tally(filed: str) -> str:
    """The statement that adds these rows of `inbox`. It goes in order, so that two at once cannot deadlock."""
    return f"""
        INSERT INTO inbox_folds AS fold
        SELECT {_KEY}, count(*), count(*) FILTER (WHERE NOT read), min(day), max(day), min(id),
            (array_agg(id ORDER BY id DESC))[1 : {FOLDED_FROM}]
        FROM {filed}, LATERAL (SELECT * FROM notices WHERE id = notice_id LIMIT 1) AS notice
        GROUP BY {_KEY} ORDER BY {_KEY}
        ON CONFLICT ({_KEY}) DO UPDATE SET
            notices = fold.notices + excluded.notices,
            unread = fold.unread + excluded.unread,
            first_day = least(fold.first_day, excluded.first_day),
            last_day = greatest(fold.last_day, excluded.last_day),
            oldest = least(fold.oldest, excluded.oldest),
            newest = ARRAY(SELECT unnest(fold.newest || excluded.newest) ORDER BY 1 DESC LIMIT {FOLDED_FROM})"""


_TAKE_BACK = f"""
    WITH gone AS (DELETE FROM inbox WHERE notice_id = ANY (:notice_ids) RETURNING *)
    DELETE FROM inbox_folds WHERE ({_KEY}) IN (SELECT {_KEY} FROM gone JOIN notices ON id = notice_id) RETURNING *"""
_TALLY_AGAIN = tally(f"""(
    SELECT inbox.* FROM inbox JOIN notices ON id = notice_id
    WHERE ({_KEY}) = (:party, :party_id, :raised_on, :subject, :stage)
    AND notice_id BETWEEN :oldest AND :latest) AS kept""")


def take_back(connection: Connection, notice_ids: list[int]) -> None:
    """From every inbox that holds them."""
    for fold in connection.execute(text(_TAKE_BACK), {"notice_ids": notice_ids}).mappings().all():
        connection.execute(text(_TALLY_AGAIN), {**fold, "latest": fold["newest"][0]})
