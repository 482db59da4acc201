import pytest

pytest.register_assert_rewrite("decks")


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("EQC_CEA_DATABASE", raising=False)
