! Equilibrium air from Fortran: one call solves whole arrays where they lie.
!
!     gfortran $(pkg-config --variable=fortran_source eqc) air.f90 $(pkg-config --libs eqc) -o air
!
! Or build it with the CMakeLists.txt beside it.
program air
    use eqc
    use, intrinsic :: iso_fortran_env, only: error_unit
    implicit none

    integer(c_size_t), parameter :: species = 5, cells = 4
    real(c_double), target :: moles(species) = [0.767d0, 0.233d0, 0d0, 0d0, 0d0]
    real(c_double), target :: T(cells) = [2500d0, 4000d0, 6000d0, 8000d0], p(cells) = 10135d0
    real(c_double), target :: rho(cells), u(cells), X(species, cells)
    type(eqc_feed), target :: feed
    type(c_ptr) :: system, workspace
    integer(c_size_t) :: i

    call check(eqc_system_create_from_text(c_null_ptr, 'N2 O2 N O NO', system))
    call check(eqc_workspace_create(system, workspace))
    feed = eqc_feed(amounts=eqc_same(moles))

    ! The initial condition of a flow solver, and then what it asks at each step.
    call solve(EQC_TP, eqc_each(T), eqc_each(p), &
        [eqc_into(EQC_OUT_DENSITY, rho), eqc_into(EQC_OUT_ENERGY, u)])
    T = 0
    p = 0
    call solve(EQC_U_RHO, eqc_each(u), eqc_each(rho), [eqc_into(EQC_OUT_TEMPERATURE, T), &
        eqc_into(EQC_OUT_PRESSURE, p), eqc_into(EQC_OUT_MOLE_FRACTIONS, X)])

    print '(*(a16))', 'rho', 'u', 'T', 'p', &
        (eqc_species_name(eqc_system_species(system, i)), i=0, species - 1)
    do i = 1, cells
        print '(*(es16.8))', rho(i), u(i), T(i), p(i), X(:, i)
    end do

    call eqc_workspace_free(workspace)
    call eqc_system_free(system)

contains

    subroutine solve(pair, first, second, outputs)
        integer(c_int), intent(in) :: pair
        type(eqc_column), intent(in) :: first, second
        type(eqc_output), intent(in) :: outputs(:)
        type(eqc_problem) :: problem
        problem = eqc_problem(count=cells, pair=pair, first=first, second=second, feed=c_loc(feed))
        call check(eqc_solve(workspace, problem, outputs, size(outputs, kind=c_size_t)))
    end subroutine

    subroutine check(status)
        integer(c_int), intent(in) :: status
        if (status == EQC_OK) return
        write (error_unit, '(a)') eqc_status_message(status)
        error stop
    end subroutine
end program
