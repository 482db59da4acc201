! Each way in which the module passes an argument or a result.
program caller
    use eqc
    implicit none

    call one_state_and_its_error()
    call sections_of_a_mesh()
    call a_shock()
    call species_and_tables()
    print '(a)', 'passed'

contains

    subroutine expect(truth, what)
        logical, intent(in) :: truth
        character(*), intent(in) :: what
        if (.not. truth) error stop what
    end subroutine

    subroutine succeed(status)
        integer(c_int), intent(in) :: status
        call expect(status == EQC_OK, eqc_status_message(status))
    end subroutine

    subroutine one_state_and_its_error()
        character(40) :: padded = 'CH4:1 air:9.52'
        type(c_ptr) :: state
        type(eqc_error) :: error
        type(eqc_sentence) :: note
        call succeed(eqc_equilibrate(feed=padded, pair=EQC_HOLD_HP, first=300d0, second=101325d0, &
            state=state))
        call expect(abs(eqc_equilibrium_get(state, 'T') - 2224.7d0) < 0.05, 'the flame')
        note = eqc_equilibrium_note(state, EQC_NOTE_OMITTED_IONS)
        call expect(len(eqc_string(note%text)) == 0, 'no note')
        call eqc_equilibrium_free(state)
        call expect(eqc_equilibrate('N2 Xx', 'N2', EQC_TP, 300d0, 1d5, state, error) &
            == EQC_ERR_UNKNOWN_SPECIES, 'the status')
        call expect(index(eqc_string(error%message), 'Xx') > 0, 'the message')
    end subroutine

    subroutine sections_of_a_mesh()
        real(c_double), target :: q(2, 0:5), X(10, 0:5), moles(10), p
        type(eqc_feed), target :: feed
        type(eqc_report) :: reports(3)
        type(c_ptr) :: system, workspace
        call succeed(eqc_system_create(c_null_ptr, ['N2', 'O2', 'N ', 'O ', 'NO'], 5_c_size_t, system))
        call succeed(eqc_workspace_create(system, workspace))
        q(1, :) = [2500, 0, -1, 0, 2500, 0]
        q(2, :) = 7
        X = 7
        p = 10135
        moles = [0.767d0, 9d0, 0.233d0, 9d0, 0d0, 9d0, 0d0, 9d0, 0d0, 9d0]
        feed = eqc_feed(amounts=eqc_same(moles(::2)))
        call expect(eqc_solve(workspace, &
            eqc_problem(count=3, first=eqc_each(q(1, ::2)), second=eqc_same(p), feed=c_loc(feed)), &
            [eqc_into(EQC_OUT_PRESSURE, q(2, ::2)), eqc_into(EQC_OUT_MOLE_FRACTIONS, X(::2, ::2))], &
            2_c_size_t, reports) == EQC_ERR_BAD_TEMPERATURE, 'the bad cell')
        call expect(all(reports%status == [EQC_OK, EQC_ERR_BAD_TEMPERATURE, EQC_OK]), 'the reports')
        call expect(all(abs(X(9, [0, 4]) - 0.022349d0) < 1d-6), 'nitric oxide')
        call expect(all(abs(q(2, [0, 4]) - p) < 1d-6), 'the pressures')
        call expect(all(nint([X(2::2, :), X(:, 1::2), q(2, 1::2)]) == 7), 'what lies between')
        call succeed(eqc_solve(workspace, &
            eqc_problem(count=1, first=eqc_same(q(1, 0)), second=eqc_same(p), feed=c_loc(feed)), &
            [eqc_into(EQC_OUT_MOLE_FRACTIONS, X(2::2, 1))], 1_c_size_t))
        call expect(abs(X(10, 1) - 0.022349d0) < 1d-6, 'one row')
        call eqc_workspace_free(workspace)
        call eqc_system_free(system)
    end subroutine

    subroutine a_shock()
        real(c_double), target :: T, p, speed, rho(2), v(2)
        type(c_ptr) :: system, workspace, recipe
        speed = 4000
        call succeed(eqc_atmosphere(0d0, T, p))
        call expect(abs(T - 288.15d0) < 1d-9, 'sea level')
        call succeed(eqc_system_create_from_text(c_null_ptr, 'air5', system))
        call succeed(eqc_workspace_create(system, workspace))
        call succeed(eqc_recipe_create(c_null_ptr, 'air', EQC_MOLES, recipe))
        call succeed(eqc_solve_flow(workspace, &
            eqc_conditions(count=1, process=EQC_SHOCK, feed=eqc_recipe_feed(recipe), &
            temperature=eqc_same(T), pressure=eqc_same(p), velocity=eqc_same(speed)), &
            [eqc_into(EQC_OUT_DENSITY, rho), eqc_into(EQC_OUT_VELOCITY, v)], 2_c_size_t))
        call expect(rho(2) > 6 * rho(1) .and. abs(rho(2) * v(2) / rho(1) - speed) < 1d-4, 'the flux')
        call eqc_recipe_free(recipe)
        call eqc_workspace_free(workspace)
        call eqc_system_free(system)
    end subroutine

    subroutine species_and_tables()
        type(c_ptr) :: water, found(EQC_MAX_SPECIES)
        type(eqc_atoms) :: formula(EQC_MAX_FORMULA_TERMS)
        type(eqc_quantity_info), pointer :: info
        type(eqc_thermo) :: thermo
        integer(c_size_t) :: count
        call succeed(eqc_catalog_find(c_null_ptr, 'H2O', water))
        thermo = eqc_fit_evaluate(eqc_species_fit_at(water, 298.15d0), 298.15d0, log(298.15d0))
        call expect(abs(thermo%h * EQC_GAS_CONSTANT * 298.15d0 + 241826) < 5, 'the heat of formation')
        call succeed(eqc_catalog_select(c_null_ptr, ['Ar'], 1_c_size_t, EQC_TRAIT_ION, found, count))
        call expect(count == 3, 'argon, its ion and the electron')
        call succeed(eqc_read_formula('C2H5OH', formula, count))
        call expect(eqc_string(formula(2)%element) == 'H' .and. nint(formula(2)%count) == 6, 'ethanol')
        call c_f_pointer(eqc_describe_quantity(EQC_OUT_DENSITY), info)
        call expect(eqc_string(info%unit) == 'kg/m3', 'the table')
    end subroutine
end program
