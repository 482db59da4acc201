! Equilibrium air from Fortran, through iso_c_binding: one call solves whole arrays in place.
!
!     gfortran air.f90 $(pkg-config --libs eqc) -o air && ./air

! The part of <eqc/eqc.h> that the program uses. The library takes what a struct leaves at zero as
! not given, and learns from `size` which release of the struct this is.
module eqc
    use, intrinsic :: iso_c_binding
    implicit none

    integer(c_int), parameter :: eqc_ok = 0, eqc_moles = 0, eqc_tp = 0, eqc_u_rho = 3
    integer(c_int), parameter :: eqc_out_temperature = 0, eqc_out_pressure = 1, &
        eqc_out_density = 2, eqc_out_mole_fractions = 3, eqc_out_energy = 9

    type, bind(c) :: eqc_column
        type(c_ptr) :: data = c_null_ptr
        integer(c_ptrdiff_t) :: stride = 0, item_stride = 0
    end type

    type, bind(c) :: eqc_feed
        integer(c_size_t) :: size = 0
        type(eqc_column) :: amounts = eqc_column()
        integer(c_int) :: unit = eqc_moles
        type(c_ptr) :: species = c_null_ptr
        integer(c_size_t) :: count = 0
        type(c_ptr) :: temperatures = c_null_ptr
    end type

    type, bind(c) :: eqc_problem
        integer(c_size_t) :: size = 0, count = 0
        integer(c_int) :: pair = eqc_tp, frozen = 0
        type(eqc_column) :: first = eqc_column(), second = eqc_column()
        type(c_ptr) :: feed = c_null_ptr
        type(eqc_column) :: constraint_totals = eqc_column(), guess_temperature = eqc_column(), &
            guess_density = eqc_column(), guess_potentials = eqc_column()
    end type

    type, bind(c) :: eqc_output
        integer(c_int) :: quantity
        type(c_ptr) :: data
        integer(c_ptrdiff_t) :: stride = 0, item_stride = 0
    end type

    interface
        integer(c_int) function eqc_system_create(catalog, names, count, system, error) bind(c)
            import
            type(c_ptr), value :: catalog, error
            type(c_ptr), intent(in) :: names(*)
            integer(c_size_t), value :: count
            type(c_ptr), intent(out) :: system
        end function

        integer(c_int) function eqc_workspace_create(system, workspace) bind(c)
            import
            type(c_ptr), value :: system
            type(c_ptr), intent(out) :: workspace
        end function

        integer(c_int) function eqc_solve(workspace, problem, outputs, count, reports) bind(c)
            import
            type(c_ptr), value :: workspace, reports
            type(eqc_problem), intent(in) :: problem
            type(eqc_output), intent(in) :: outputs(*)
            integer(c_size_t), value :: count
        end function

        type(c_ptr) function eqc_status_message(status) bind(c)
            import
            integer(c_int), value :: status
        end function

        subroutine eqc_workspace_free(workspace) bind(c)
            import
            type(c_ptr), value :: workspace
        end subroutine

        subroutine eqc_system_free(system) bind(c)
            import
            type(c_ptr), value :: system
        end subroutine

        integer(c_size_t) function strlen(text) bind(c)
            import
            type(c_ptr), value :: text
        end function
    end interface

contains

    subroutine check(status)
        use, intrinsic :: iso_fortran_env, only: error_unit
        integer(c_int), intent(in) :: status
        character(kind=c_char), pointer :: message(:)
        if (status == eqc_ok) return
        call c_f_pointer(eqc_status_message(status), message, [strlen(eqc_status_message(status))])
        write (error_unit, '(*(a))') message
        error stop
    end subroutine
end module

program air
    use eqc
    implicit none

    integer, parameter :: species = 5, cells = 4
    character(2), parameter :: names(species) = ['N2', 'O2', 'N ', 'O ', 'NO']
    character(3, c_char), target :: c_names(species)
    real(c_double), target :: moles(species) = [0.767d0, 0.233d0, 0d0, 0d0, 0d0]
    real(c_double), target :: T(cells) = [2500d0, 4000d0, 6000d0, 8000d0], p(cells) = 10135d0
    real(c_double), target :: rho(cells), u(cells), X(species, cells)
    type(eqc_feed), target :: feed
    type(c_ptr) :: system, workspace
    integer :: i

    c_names = [character(3) :: (trim(names(i))//c_null_char, i=1, species)]
    call check(eqc_system_create(c_null_ptr, [(c_loc(c_names(i)), i=1, species)], &
        size(names, kind=c_size_t), system, c_null_ptr))
    call check(eqc_workspace_create(system, workspace))
    feed = eqc_feed(size=c_sizeof(feed), amounts=eqc_column(c_loc(moles)))

    ! The initial condition of a flow solver, and then what it asks at each step.
    call solve(eqc_tp, c_loc(T), c_loc(p), &
        [eqc_output(eqc_out_density, c_loc(rho)), eqc_output(eqc_out_energy, c_loc(u))])
    T = 0
    p = 0
    call solve(eqc_u_rho, c_loc(u), c_loc(rho), [eqc_output(eqc_out_temperature, c_loc(T)), &
        eqc_output(eqc_out_pressure, c_loc(p)), eqc_output(eqc_out_mole_fractions, c_loc(X))])

    print '(*(a16))', 'rho', 'u', 'T', 'p', (trim(names(i)), i=1, species)
    do i = 1, cells
        print '(*(es16.8))', rho(i), u(i), T(i), p(i), X(:, i)
    end do

    call eqc_workspace_free(workspace)
    call eqc_system_free(system)

contains

    subroutine solve(pair, first, second, outputs)
        integer(c_int), intent(in) :: pair
        type(c_ptr), intent(in) :: first, second
        type(eqc_output), intent(in) :: outputs(:)
        integer(c_ptrdiff_t), parameter :: stride = c_sizeof(0d0)
        type(eqc_problem) :: problem
        problem = eqc_problem(size=c_sizeof(problem), count=cells, pair=pair, feed=c_loc(feed), &
            first=eqc_column(first, stride), second=eqc_column(second, stride))
        call check(eqc_solve(workspace, problem, outputs, size(outputs, kind=c_size_t), c_null_ptr))
    end subroutine
end program
