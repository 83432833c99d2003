from tests.bot.console.pages.patients.support import add_instrument


def test_each_instrument_shows_its_licence_citation_notes_and_questions(world, clinician):
    for instrument in world.clinic.library.all():
        page = clinician.read(f"/instruments/{instrument.id}")

        prompts = [item.prompt for item in instrument.items]
        for text in (instrument.licence, instrument.citation, *instrument.notes, *prompts):
            assert " ".join(text.split()) in page, instrument.id


def test_the_list_has_the_clinics_own_and_says_why_a_file_was_refused(world, clinician):
    add_instrument(world)
    add_instrument(world, name="curly", edit=lambda text: text.replace("your", "‘your’"))

    page = clinician.read("/instruments")

    assert "Sleep check sleep 1 " in page
    assert "curly.toml: item 1 (rest): '‘' (U+2018) is not a GSM-7 character" in page
    assert "Needs a calibration" in page
    assert "RAND" not in clinician.read("/instruments?q=SLEEP")
    assert clinician.get("/instruments/curly").status_code == 404
