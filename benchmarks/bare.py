"""The yardstick for public verification: FastAPI, uvicorn and SQLAlchemy reading one row, and nothing else."""

import uvicorn
from fastapi import FastAPI
from sqlalchemy import text

from shipsurvey.services import opening
from shipsurvey.web import server

app, engine = FastAPI(), opening.from_environment().database.engine
QUERY = text("SELECT number FROM papers WHERE token = :token")


@app.get("/v/{token}")
def one_row(token: str) -> dict[str, str]:
    with engine.connect() as connection:
        return {"number": connection.execute(QUERY, {"token": token}).scalar_one()}


if __name__ == "__main__":
    listener = server.listen("127.0.0.1", 0)
    print("Serving on", server.address(listener), flush=True)
    uvicorn.Server(uvicorn.Config(app, log_config=None, access_log=False)).run([listener])
